import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  "=begin\nThe =end of it\ns.version = '9.0'\n=end\ns.version = '1.2.3'",
  "s.version = '1.2.3'\n=begin\n\ns.version = '9.0'\n",
  "a =begin 1 end\ns.version = '1.2.3'.freeze",
  "s.version = '1.2.3'.freeze;  # ours\nlib.spec.version = '9.0'",
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('a.gemspec', text, '')).resolves.toBe('1.2.3'),
);
