import { versionIn } from '../../helpers/version-files';

const pom = (inside) => `<?xml version="1.0" encoding="UTF-8"?>
<!-- <version>0.1</version> -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${inside}
  <dependencies><dependency><version>8.0</version></dependency></dependencies>
</project>`;
const PARENT = '<parent><artifactId>a</artifactId><version>9.0</version></parent>';

test.each([
  pom(`${PARENT}<version>1.2.3</version>`),
  pom('<!-- <version>0.9</version> -->\n<version>\n  1.2.3 <!-- now -->\n</version>'),
  pom('<version><![CDATA[1.2.3]]></version><name>S&oslash;ren &amp; Co</name>'),
  '<m:project xmlns:m="urn:a"><m:version>1.2.3</m:version></m:project>',
  '\n<!DOCTYPE project>\n<project><version>1.2.3</version></project>',
])('finds 1.2.3 (%#)', (text) => expect(versionIn('pom.xml', text, '')).resolves.toBe('1.2.3'));

test.each([
  [PARENT, "inherited. Give the parent's pom.xml, or write version-key: project.parent.version"],
  ['', 'it has no project.version.'],
  ['<version>${revision}</version>', 'as in version-key: project.properties.revision'],
  [
    '<version>1.0</version><version>2.0</version>',
    'two versions. Keep one, or choose the first with version-key',
  ],
  ['<version>1.0</versio>', 'it is not valid XML at line 5.'],
])('refuses %s', (inside, cause) =>
  expect(versionIn('pom.xml', pom(inside), '')).rejects.toThrow(cause),
);
