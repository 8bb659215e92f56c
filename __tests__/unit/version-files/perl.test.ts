import { versionIn } from '../../helpers/version-files';

// prettier-ignore
test.each([
  "package My::App; our $VERSION = '1.2.3';\n1;",
  "package App;our  $VERSION='1.2.3';\n1;",
  "$My::App::VERSION = '1.2.3';\n1;",
  "our $VERSION = '1.2.3';\nprint $VERSION = '9.0';",
  "our $VERSION = '1.2.3';\n$VERSION = eval  $VERSION;",
  "our $VERSION = '1.2.3';\n__END__\nour $VERSION = '9.0';",
  "print '__END__';\nour $VERSION = '1.2.3';",
  "=pod\n\nUse =cut to end.\n\nour $VERSION = '9.0';\n\n=cut\nour $VERSION = '1.2.3';",
  "our $VERSION = '1.2.3';\n=pod\n\nour $VERSION = '9.0';\n",
  "my $a =b();\nour $VERSION = '1.2.3';",
])('%j has the version 1.2.3', (text) =>
  expect(versionIn('A.pm', text, '')).resolves.toBe('1.2.3'),
);

test.each(['eval $VERSION + 1', 'not eval $VERSION'])(
  'a version that becomes %s is refused',
  (value) =>
    expect(
      versionIn('A.pm', `our $VERSION = '1.2.3';\n$VERSION = ${value};`, ''),
    ).rejects.toThrow(),
);
