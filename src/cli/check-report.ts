// The findings for a person, for a program, or for the runner's annotations.
import { SLUG_ACTION } from '../check/actions';
import type { FileFinding, Report } from '../check/check-files';
import { instructionsFor } from '../check/remedies/instructions';
import { hasUnknownTriggers } from '../check/triggers';
import { counted, listInWords, printable } from '../support/text';

const MAX_EXAMPLES = 3;

function wordsOf({ examples = [], remedy }: FileFinding): string[] {
  const rest = examples.length - MAX_EXAMPLES;
  return [
    ...examples.slice(0, MAX_EXAMPLES),
    ...(rest > 0 ? [`And ${rest} more.`] : []),
    ...(remedy ? [remedy] : []),
  ];
}

function instructionsOf({ edits = [], file }: FileFinding): string[] {
  return instructionsFor(edits, file);
}

function messageLines(finding: FileFinding): string[] {
  return [[finding.problem, ...wordsOf(finding)].join(' '), ...instructionsOf(finding)];
}

/** A check that has read nothing must not pass for a clean one. Empty if it has read a step of this action. */
export function noStepOfOurs(steps: Report['steps']): string {
  if (steps.length === 0) {
    return 'Found no step of slug-action, github-slug-action or event-utilities.';
  }
  return steps.some(({ step }) => step.action === SLUG_ACTION)
    ? ''
    : 'No step uses slug-action yet.';
}

/** What was found, what was checked, and what was not. */
function closingLine({ findings, advice, workflows, steps, repository }: Report): string {
  const others = workflows.filter(({ root }) => !root.fields.has('jobs'));
  const untried = [...new Set(steps.map(({ step }) => step.job.workflow))].filter(
    hasUnknownTriggers,
  );
  const files = (some: Report['workflows']): string =>
    listInWords(
      some.map(({ file }) => printable(file)),
      3,
    );
  const refs = `${counted(repository.branches.length, 'branch', 'branches')} and ${counted(repository.tags.length, 'tag')}`;
  const nothing =
    advice.length > 0
      ? 'Nothing is wrong today, but read the advice before you switch.'
      : 'No findings.';
  return [
    findings.length > 0 ? `${counted(findings.length, 'finding')}.` : steps.length > 0 && nothing,
    // A finding about another action says to switch already.
    (steps.length === 0 || findings.length + advice.length === 0) && noStepOfOurs(steps),
    `Checked ${counted(steps.length, 'step')} in ${counted(workflows.length - others.length, 'workflow')}, with ${refs}.`,
    others.length > 0 &&
      `Not checked: ${files(others)}. Only a workflow's jobs are read, and not a composite action's steps.`,
    untried.length > 0 && `In ${files(untried)}, a trigger such as workflow_call was not tried.`,
    repository.caveat,
  ]
    .filter(Boolean)
    .join(' ');
}

export function asText(report: Report, hasColour: boolean): string {
  const styled = (code: number, text: string): string =>
    hasColour ? `\x1b[${code}m${text}\x1b[0m` : text;
  const [BOLD, RED, GREEN, YELLOW] = [1, 31, 32, 33];
  const paragraphs = (findings: FileFinding[], colour: number): string[] => {
    // One set of changes often mends several findings of a step.
    const shownAt = new Map<string, number>();
    return findings.map((finding, index) => {
      const { file, line, problem } = finding;
      const heading = file === findings[index - 1]?.file ? [] : [styled(BOLD, printable(file))];
      const instructions = instructionsOf(finding);
      const key = [file, ...instructions].join('\n');
      const earlier = instructions.length > 0 && shownAt.get(key);
      if (!earlier) shownAt.set(key, line);
      const changes = earlier
        ? [`The changes under line ${earlier} cover this too.`]
        : instructions;
      const details = [...wordsOf(finding), ...changes].map((text) => `    ${printable(text)}`);
      return [
        ...heading,
        `  ${styled(colour, `Line ${line}:`)} ${printable(problem)}`,
        ...details,
      ].join('\n');
    });
  };
  const { findings, advice } = report;
  return [
    ...paragraphs(findings, RED),
    ...(advice.length > 0
      ? [styled(BOLD, 'Advice for a switch to slug-action. These are not faults.')]
      : []),
    ...paragraphs(advice, YELLOW),
    styled(findings.length > 0 ? BOLD : GREEN, closingLine(report)),
  ].join('\n\n');
}

export function asJson({ findings, advice }: Report): object {
  const plain = (finding: FileFinding): object => ({
    file: finding.file,
    line: finding.line,
    message: messageLines(finding).join('\n'),
  });
  return { findings: findings.map(plain), advice: advice.map(plain) };
}

/** The runner's syntax. `printable` leaves no line break, so only its own marks need escapes. */
export function asAnnotations(report: Report): string {
  const escape = (text: string, marks: RegExp): string =>
    printable(text).replace(marks, encodeURIComponent);
  const annotation = (level: string, finding: FileFinding): string =>
    `::${level} file=${escape(finding.file, /[%:,]/g)},line=${finding.line}::${messageLines(finding)
      .map((line) => escape(line, /%/g))
      .join('%0A')}`;
  return [
    ...report.findings.map((finding) => annotation('error', finding)),
    ...report.advice.map((advice) => annotation('notice', advice)),
    closingLine(report),
  ].join('\n');
}
