import { checkFiles } from '../../src/check/check-files';
import { asJson } from '../../src/cli/check-report';
import { pasted } from './paste';

const REPOSITORY = {
  top: '.',
  name: 'Acme/Web',
  defaultBranch: 'main',
  branches: ['develop', 'feat/ABC-1-x', 'feat/ABC-1-y', 'fix-a', 'fix/a', 'main', 'release/1.0'],
  tags: ['v2.0.0-rc.1', 'v1.0.0', 'v1'],
  files: async () => ['README.md', 'libs/shared/a.ts', 'services/api/a.ts'],
  isThisAction: false,
  caveat: '',
};

export const reportOn = (texts, repository = {}) =>
  checkFiles(Object.keys(texts), (file) => texts[file], { ...REPOSITORY, ...repository });

/**
 * Asserts that each line that ends in `<- text` has a finding with that text, and that no other
 * line has one. The marks are taken out first. Each remedy that has changes is then pasted: its
 * finding must be gone, and no new one may appear.
 */
export async function expectFindings(marked, repository?, others = {}, kind = 'findings') {
  const expected = marked.split('\n').flatMap((text, index) => {
    const [, ...parts] = text.split(' <- ');
    return parts.map((part) => [index + 1, expect.stringContaining(part)]);
  });
  const files = { a: marked.replace(/ <- .*/g, ''), ...others };
  const report = await reportOn(files, repository);
  const messages = asJson(report)[kind];
  const found = messages.map(({ line, message }) => [line, message.replace(/\n */g, ' ')]);
  expect(found).toEqual(expected);

  const problemsIn = ({ findings }) => findings.map(({ problem }) => problem);
  for (const [index, finding] of messages.entries()) {
    if (!finding.message.includes('\n')) continue;
    const after = await reportOn(pasted(files, finding), repository);
    expect(problemsIn(report)).toEqual(expect.arrayContaining(problemsIn(after)));
    const { problem } = report[kind][index];
    const count = (all) => all[kind].filter((one) => one.problem === problem).length;
    expect(count(after)).toBeLessThan(count(report));
  }
}

export const expectAdvice = (marked, repository?) =>
  expectFindings(marked, repository, {}, 'advice');

const indented = (lines) => lines.map((line) => `      ${line}`).join('\n');

/** A workflow of one job, whose first step has these inputs. `job` has further keys of the job. */
export const workflow = ({
  on = 'push',
  uses = 'owner/slug-action@v1',
  job = '',
  step = '',
  inputs = [],
  steps = [],
}) => `on: ${on}
jobs:
  job:
    ${job}
    steps:
      - uses: ${uses}
        id: slug
        ${step}
        with:
${indented(inputs.map((line) => `    ${line}`))}
${indented(steps)}`;

export const names = (...lines) => ['names: |', ...lines.map((line) => `  ${line}`)];

export const PEER = 'rlespinasse/github-slug-action@v5';
