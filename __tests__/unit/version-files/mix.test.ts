import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  '@version "1.2.3"\ndef project do\n  base() ++ [\n    version: @version,\n    app: :a\n  ]\nend',
  'def project do\n  [\n    version: "1.2.3"\n  ]\nend\ndef docs do\n  [\n    version: "9.0"\n  ]\nend',
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('mix.exs', text, '')).resolves.toBe('1.2.3'),
);
