import { terminalTable } from '../../../src/cli/terminal-table';
import { computed } from '../../helpers/evaluate';

test('own names come first, and the empty values are one line', () => {
  const names = 'HOST = dns-label {ref}\nPR = dns-label {pr} optional';
  const { results } = computed({ names, tags: 'a,b' }, 'push', {}, { GITHUB_REF: 'refs/heads/修' });
  const [own, filled, empty, ...rest] = terminalTable(results).split('\n\n');
  expect(own).toMatch(/^GITHUB_DOCKER_TAGS +a\n +b\n/);
  expect(own).toMatch(/\nHOST +xiu-[\da-f]{8}\nPR +\(empty\)$/);
  expect(filled.split('\n').filter((line) => !/^\w+ +\S/.test(line))).toEqual([]);
  expect(empty).toMatch(
    /^Empty: .*GITHUB_REF_SLUG, .*GITHUB_HEAD_REF, GITHUB_BASE_REF, .*variants$/,
  );
  expect(rest).toEqual([]);
});
