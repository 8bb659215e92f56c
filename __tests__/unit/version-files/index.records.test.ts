// A failure here changes the version that a released workflow reads. See __tests__/records/README.md.
import { readFileVersion } from '../../../src/versions/file-version';
import { versionIn } from '../../../src/version-files';
import { VERSION_RECORDS } from '../../helpers/version-records';

const withLineEnds = VERSION_RECORDS.flatMap((record) =>
  ['\n', '\r\n'].map((end) => ({ ...record, text: record.text.replaceAll('\n', end) })),
);

test.each(withLineEnds.filter(({ version }) => version))(
  '$name gives $version ($#)',
  async ({ name, text, key, version, silencingKey }) => {
    const found = await versionIn(name, text, key);
    expect([readFileVersion(found.version).version, found.doubt?.key]).toEqual([
      version,
      silencingKey,
    ]);
    if (silencingKey) {
      expect(await versionIn(name, text, silencingKey)).toEqual({ version: found.version });
    }
  },
);

test.each(withLineEnds.filter(({ error }) => error))(
  '$name is refused: $error ($#)',
  ({ name, text, key, error }) => expect(versionIn(name, text, key)).rejects.toThrow(error),
);
