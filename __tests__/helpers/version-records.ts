// The version files in __tests__/records. Its README has their format.
import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = '__tests__/records/version-files';
const HEADING =
  /^(\S+)(?: with the key (.+?))? -> (?:\(error\) (.*)|(\S+)(?: \(warning\) (.*))?)\n/;

export const VERSION_RECORDS = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(`${FOLDER}/${file}`, 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const [heading, name, key = '', error, version, silencingKey] = HEADING.exec(section);
      return { name, key, error, version, silencingKey, text: section.slice(heading.length) };
    }),
);
