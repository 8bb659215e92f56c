// The findings for a person, for a program, or for the runner's annotations.
import { printable } from '../support/text';
import type { Finding } from './finding';
import type { Repository } from './repository';

export interface FileFinding extends Finding {
  file: string;
}

export interface Report {
  /** By file, and then by line. */
  findings: FileFinding[];
  /** What a switch from an old github-slug-action would change. It does not fail the check. */
  advice: FileFinding[];
  workflows: number;
  steps: number;
  repository: Repository;
}

const MAX_EXAMPLES = 3;

function detailsOf({ examples, remedy }: Finding): string[] {
  const rest = examples.length - MAX_EXAMPLES;
  return [
    ...examples.slice(0, MAX_EXAMPLES),
    ...(rest > 0 ? [`And ${rest} more.`] : []),
    ...(remedy ? [remedy] : []),
  ];
}

function messageOf(finding: Finding): string {
  return [finding.problem, ...detailsOf(finding)].join(' ');
}

function closingLine({ findings, workflows, steps, repository }: Report): string {
  const count = (number: number, one: string, many = `${one}s`): string =>
    `${number} ${number === 1 ? one : many}`;
  const refs = `${count(repository.branches.length, 'branch', 'branches')} and ${count(repository.tags.length, 'tag')}`;
  const found = findings.length > 0 ? count(findings.length, 'finding') : 'No findings';
  return `${found}. Checked ${count(steps, 'step')} in ${count(workflows, 'workflow')}, with ${refs}. ${repository.caveat}`.trim();
}

export function asText(report: Report, hasColour: boolean): string {
  const styled = (code: number, text: string): string =>
    hasColour ? `\x1b[${code}m${text}\x1b[0m` : text;
  const [BOLD, RED, GREEN, YELLOW] = [1, 31, 32, 33];
  const paragraphs = (findings: FileFinding[], colour: number): string[] =>
    findings.map((finding, index) => {
      const { file, line, problem } = finding;
      const heading = file === findings[index - 1]?.file ? [] : [styled(BOLD, printable(file))];
      const details = detailsOf(finding).map((text) => `    ${printable(text)}`);
      return [
        ...heading,
        `  ${styled(colour, `Line ${line}:`)} ${printable(problem)}`,
        ...details,
      ].join('\n');
    });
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
    message: messageOf(finding),
  });
  return { findings: findings.map(plain), advice: advice.map(plain) };
}

/** The runner's syntax. `printable` leaves no line break, so only its own marks need escapes. */
export function asAnnotations(report: Report): string {
  const escape = (text: string, marks: RegExp): string =>
    printable(text).replace(marks, encodeURIComponent);
  const annotation = (level: string, finding: FileFinding): string =>
    `::${level} file=${escape(finding.file, /[%:,]/g)},line=${finding.line}::${escape(messageOf(finding), /%/g)}`;
  return [
    ...report.findings.map((finding) => annotation('error', finding)),
    ...report.advice.map((advice) => annotation('notice', advice)),
    closingLine(report),
  ].join('\n');
}
