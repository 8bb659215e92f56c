import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { ROOT } from './process';

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

export const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const PAGES = [
  'README.md',
  ...filesIn('docs', '.md'),
  ...filesIn('docs/reference', '.md'),
  ...filesIn('.github', '.md'),
];

const MANUAL = { push: null, workflow_dispatch: { inputs: { tag: { description: 'A git tag' } } } };

/** Each YAML example in the docs as a whole file: a list of steps, or a job, is put into a workflow. */
const examplesIn = (page) =>
  [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(({ 1: text, index, input }) => {
    const heading = input
      .slice(0, index)
      .match(/(?<=^#+ ).*/gm)
      .at(-1);
    const root = parse(text);
    const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(root) ? { steps: root } : root) };
    const content =
      root.jobs || root.runs
        ? text
        : stringify({ on: text.includes('inputs.tag') ? MANUAL : 'push', jobs: { job } });
    return {
      page,
      heading,
      content,
      name: parse(content).name ?? page,
      isAction: Boolean(root.runs),
    };
  });

export const EXAMPLES = PAGES.flatMap(examplesIn);

/** What the docs once showed. Users have copied it, so it must keep working. */
export const OLD_EXAMPLES = examplesIn('__tests__/fixtures/old-recipes.md');

/** The project's own workflows, and the examples. */
export const WORKFLOWS = [
  ...filesIn('.github/workflows', '.yml').map((name) => ({ name, content: read(name) })),
  ...EXAMPLES.filter(({ isAction }) => !isAction),
];

/** A workflow with one slip each, and a word that the error for it must have. */
export const BROKEN_WORKFLOWS = [
  ['runs-on:', 'run-on:', 'run-on'],
  ['matrix.os', 'matrx.os', 'matrx'],
  ['needs: checks', 'needs: cheques', 'cheques'],
].map(([right, wrong, message]) => {
  const broken = read('.github/workflows/ci.yml').replace(right, wrong);
  return { right, wrong, broken, message };
});
