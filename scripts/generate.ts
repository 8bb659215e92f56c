// Writes action.yml, the library's keys and the generated tables of the docs. With --check, fails if any is stale.
import { readdirSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { actionYml } from './docs/action-yml';
import { BLOCKS } from './docs/blocks';
import { COUNTS } from './docs/counts';
import { valuesType } from './docs/values-type';
import { writeOrCheck } from './write-or-check';

function fillCounts(text: string): string {
  const count = /(<!-- count: ([\w-]+) -->)\d*/g;
  return text.replace(count, (_, mark, name) => `${mark}${COUNTS[name]!()}`);
}

function fillBlocks(path: string): string {
  const block = /(<!-- generated: ([\w-]+) -->)[^]*?(<!-- \/generated -->)/g;
  return fillCounts(readFileSync(path, 'utf8')).replace(
    block,
    (_, start, name, end, index, page) => {
      if (!BLOCKS[name]) throw new Error(`${path}: scripts/docs/blocks.ts has no "${name}".`);
      return `${start}\n\n${BLOCKS[name](page.slice(0, index))}\n\n${end}`;
    },
  );
}

async function generate(): Promise<Map<string, string>> {
  const pages = [
    'README.md',
    '.github/CONTRIBUTING.md',
    ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const files = new Map(pages.map((path) => [path, fillBlocks(path)]));
  files.set('action.yml', actionYml());
  files.set('src/library/values.ts', valuesType());
  for (const [filepath, text] of files) {
    files.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}

void generate().then((files) => writeOrCheck(files, 'npm run generate'));
