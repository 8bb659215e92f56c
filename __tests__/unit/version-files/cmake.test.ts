import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  '#[==[\n]] project(a VERSION 9.0)\n]==]\nproject(b VERSION 1.2.3)',
  'set(A [==[ ]] project(a VERSION 9.0) ]==])\nproject(b VERSION 1.2.3)',
  'set(A [[ project(a VERSION 9.0) ]])\nproject(b VERSION 1.2.3)',
  'message("a \\" project(a VERSION 9.0) b")\nproject(b VERSION 1.2.3)',
  'project(b DESCRIPTION "the \\" VERSION 9.0 one" VERSION 1.2.3)',
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('CMakeLists.txt', text, '')).resolves.toBe('1.2.3'),
);
