// Text in a comment or a string is not code, even if the file never closes it.
import { versionIn } from '../../helpers/version-files';

const [OWN, OTHER] = ["version = '1.2.3'", "version = '9.0'"];

// prettier-ignore
test.each([
  ['build.gradle', `${OWN}\n/*\n${OTHER}`],
  ['build.gradle', `${OWN}\na = """\n${OTHER}`],
  ['build.gradle', `${OWN}\na = '''\n${OTHER}`],
  ['build.gradle', `a = '''it's\n${OTHER}\n'''\n${OWN}`],
  ['build.gradle', `a = 'b \\' /* c'\n${OWN}`],
  ['build.gradle', `a = 'b /* c'\n${OWN}`],
  ['build.gradle', `a = 'b /* c\n${OWN}`],
  ['build.gradle', `// a\r${OWN}\rb`],
  ['a.go', 'const Version = "1.2.3"\nvar a = `\nconst Version = "9.0"'],
  ['a.go', 'var a = "b \\" /* c"\nconst Version = "1.2.3"'],
  ['a.go', 'var a = "b /* c\nconst Version = "1.2.3"'],
  ['build.zig.zon', '.{\n  .a =\n    \\\\ {"\n  ,\n  .version="1.2.3",\n}'],
])('%s: %j', (name, text) => expect(versionIn(name, text, '')).resolves.toBe('1.2.3'));
