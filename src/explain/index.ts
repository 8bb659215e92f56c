// `--explain`, and the action's debug log. Each name is made once more, with a trace.
import type { Facts } from '../facts/facts';
import type { LineLabel, LookAlikeOf, Trace } from '../facts/trace';
import { type Value, wholeText } from '../names/value';
import { labelOf, listWithReasons, ownFirst, type Result } from '../registry/results';
import { projectVersion } from '../release';
import { explainVersion } from '../release/explain';
import { whyInWords } from '../support/outcome';
import { listInWords, printable, quote, withoutMarkup } from '../support/text';
import { fittingInWords } from './fitting';

const LOOK_ALIKES: Record<LookAlikeOf, string> = {
  number: "it could be mistaken for a pull request's or a release's number",
  pullRequest: 'it could be mistaken for a pull request',
  version: 'it could be mistaken for a version',
  release: 'it could be mistaken for a release',
  channel: "it could be mistaken for a prerelease's channel",
  bump: 'it could be mistaken for major, minor or patch',
  otherLine: 'another line can give that name',
  defaultBranch: "it would get the default branch's name",
  sameSpelling: 'in this target it would get the same name as a release or a pull request',
};

const MAX_TAGS = 20;

/** A paragraph for each of the results that is a name, or for the only one. */
export function explain(results: Result[], facts: Facts): string {
  const { trace, take } = recorder();
  // One object for all results, so that an image's three variables explain its lines only once.
  const traced = { ...facts, trace };
  const untold: Result[] = [];
  const paragraphs = ownFirst(results).flatMap((result) => {
    if (!result.variant) result.row.outcome(traced);
    const lines = take();
    if (lines.length === 0 && results.length > 1) {
      untold.push(result);
      return [];
    }
    const about = lines.length > 0 ? lines : [`  ${descriptionOf(result)}.`];
    const heading = result.whyEmpty
      ? `${labelOf(result)} is empty: ${whyInWords(result.whyEmpty)}`
      : `${labelOf(result)} = ${result.value.replaceAll('\n', ', ')}`;
    return [heading, ...about].map(printable).join('\n');
  });
  const aboutVersion = explainVersion(projectVersion(facts)).map(printable).join('\n');
  const aboutEmpty = listWithReasons(untold.filter(({ value }) => !value));
  return [...paragraphs, aboutEmpty, aboutVersion].filter(Boolean).join('\n\n');
}

function descriptionOf({ row, variant }: Result): string {
  return withoutMarkup(row.description + (variant ? `, ${variant.description}` : ''));
}

/** `take` gives the lines that were recorded since it was last called. */
function recorder(): { trace: Trace; take: () => string[] } {
  const lines: string[] = [];
  const fitting = fittingInWords();
  const say = (...sentences: string[]): void =>
    void lines.push(...sentences.map((one) => `    ${one}`));
  const start = ({ where, text }: LineLabel): void =>
    void lines.push(`  ${where.replace(/ ".*/, '') || 'Built in'}: ${text}`);

  const trace: Trace = {
    skipped(line, { because }) {
      start(line);
      say(`It gives no name: ${because}.`);
    },
    filled(line, values) {
      start(line);
      const typed = line.text.match(/\{[^{}]*\}/g) ?? [];
      say(...values.map((value, index) => `${typed[index]} ${valueInWords(value)}.`));
      if (line.suffix) say(`The image variant adds ${quote(line.suffix)}.`);
    },
    counted: (reason) => say(reason),
    lookAlike: (of) => say(`The name would collide: ${LOOK_ALIKES[of]}.`),
    ignored: (tags) => say(`ignore-tags leaves out ${listInWords(tags.map(quote), MAX_TAGS)}.`),
    named: (name) => say(...fitting.sentences(), `The name is ${name}`),
    fit: fitting.trace,
  };
  return { trace, take: () => lines.splice(0) };
}

function valueInWords(value: Value): string {
  if (!value.text) return 'is empty, so the line gives no name';
  const fork = value.hashPrefix ? `, in the fork of ${quote(value.hashPrefix.slice(0, -1))}` : '';
  const stripped = value.stripped ? `, and strip= leaves ${quote(value.text)}` : '';
  return `is ${quote(wholeText(value))}${fork}${stripped}`;
}
