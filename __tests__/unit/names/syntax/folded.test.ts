import { findFolded } from '../../../../src/names/syntax/folded';

test.each([
  ['A = dns-label {ref}', undefined, undefined],
  ['- A: dns-label {ref}', undefined, undefined],
  ['A = dns-label {ref} HOST=k8s-name  {id}', 'HOST', undefined],
  ['A = dns-label {ref} # then HOST = k8s-name {id}', undefined, 'HOST'],
  ['A = dns-label {ref} B = k8s-name {id} # C = dns-label x', 'B', 'C'],
  ['#HOST = dns-label {ref}', undefined, 'HOST'],
  ['A = filename a#b B = k8s-name {id}', 'B', undefined],
  ['A = dns-label {ref} max = forty two', undefined, undefined],
])('%s', (line, beforeComment, inComment) => {
  expect(findFolded(line)).toEqual({ beforeComment, inComment });
});
