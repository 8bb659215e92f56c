import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  "subproject('a', version: '9.0')\nproject ('a', version : '1.2.3')",
  "a.project('a', version: '9.0')\nproject('a', version: '1.2.3')",
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('meson.build', text, '')).resolves.toBe('1.2.3'),
);
