// The warning for a version that may be something else's. The unit tests read all the records.
import { dirname } from 'node:path';
import { newFile } from '../helpers/process';
import { published } from '../helpers/runner';
import { VERSION_RECORDS } from '../helpers/version-records';

test.concurrent.each(VERSION_RECORDS.filter(({ silencingKey }) => silencingKey))(
  '$name gives $version, and the key in its warning silences that ($#)',
  async ({ name, text, version }) => {
    const cwd = dirname(newFile(text, name));
    const read = (key) =>
      published({ cwd, inputs: { 'version-file': name, 'version-key': key, 'short-length': '7' } });
    const { outputs, warnings } = await read('');
    expect([outputs.file_version, warnings.length]).toEqual([version, 1]);
    const again = await read(/set version-key to "(.*?)"\./.exec(warnings[0])[1]);
    expect([again.outputs.file_version, again.warnings]).toEqual([version, []]);
  },
);
