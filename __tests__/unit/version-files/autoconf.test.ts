import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  '# AC_INIT([a], [9.0])\nAC_INIT([a], [1.2.3])',
  'AC_PREREQ(2.69) # was AC_INIT([a], [9.0])\nAC_INIT([a], [1.2.3])',
  'AC_INIT(c#, 1.2.3)\nAC_OUTPUT',
  'AC_INIT([a, b dnl c], [1.2.3])\nAC_OUTPUT',
  'AC_INIT([a], [[ 1.2.3 ]])\nAC_OUTPUT',
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('configure.ac', text, '')).resolves.toBe('1.2.3'),
);

test.each(['define', 'm4_define'])('a version with a macro from %s is refused', (call) =>
  expect(
    versionIn('configure.ac', `${call}([rc], [3])\nAC_INIT([a], [1.2.3-rc])`, ''),
  ).rejects.toThrow(),
);
