import { checkFiles } from '../../src/check/findings';

const REPOSITORY = {
  top: '.',
  name: 'Acme/Web',
  defaultBranch: 'main',
  branches: ['develop', 'feat/ABC-1-x', 'feat/ABC-1-y', 'fix-a', 'fix/a', 'main', 'release/1.0'],
  tags: ['v2.0.0-rc.1', 'v1.0.0', 'v1'],
  isThisAction: false,
  caveat: '',
};

export const reportOn = (texts, repository = {}) =>
  checkFiles(Object.keys(texts), (file) => texts[file], { ...REPOSITORY, ...repository });

/**
 * Asserts that each line that ends in `<- text` has a finding with that text, and that no other
 * line has one. The marks are taken out first.
 */
export async function expectFindings(marked, repository?, others = {}, kind = 'findings') {
  const expected = marked.split('\n').flatMap((text, index) => {
    const [, ...parts] = text.split(' <- ');
    return parts.map((part) => [index + 1, expect.stringContaining(part)]);
  });
  const report = await reportOn({ a: marked.replace(/ <- .*/g, ''), ...others }, repository);
  const found = report[kind].map(({ line, problem, examples, remedy }) => [
    line,
    [problem, ...examples, remedy].join(' '),
  ]);
  expect(found).toEqual(expected);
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
