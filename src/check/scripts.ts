// What a step or its script does, judged without running it. If that is unclear, each function
// gives the answer that leads to no finding.
import { memoizeLast } from '../support/memoize';
import type { Use } from './uses';
import { at, type Node } from './yaml';

/** These actions are known to set no variable that a slug step could have, and to fetch no project. */
const HARMLESS_ACTIONS = /^(actions\/(setup-|upload-)|docker\/(login-|setup-|metadata-))/i;
const SETS_NO_VARIABLE = /^(actions\/(checkout@|cache|download-)|docker\/)/i;

/** Whether the script may run another file's assignments in its own shell. */
export function readsOtherScript(step: Node): boolean {
  return /\b(source|eval) |(^|[;&|])\s*\. |\bexport \$/m.test(at(step, 'run').text);
}

/** Whether the step may set a slug-like variable for later steps, under a name that it does not spell out. */
export function maySetSlugs(step: Node): boolean {
  const isLiteral = (line: string): boolean => /^\s*echo\s+["']?\w+=/.test(line);
  const exports = at(step, 'run')
    .text.split('\n')
    .filter((line) => line.includes('GITHUB_ENV'));
  return (
    /^\.\/|slug|env|sha|var|branch/i.test(at(step, 'uses').text.split('@')[0]!) ||
    readsOtherScript(step) ||
    !exports.every(isLiteral)
  );
}

/** Almost any action can set variables, and so can any script file or task that a step starts. */
export function maySetAnything(step: Node): boolean {
  const uses = at(step, 'uses').text;
  return (
    maySetSlugs(step) ||
    (uses !== '' && !HARMLESS_ACTIONS.test(uses) && !SETS_NO_VARIABLE.test(uses)) ||
    startsScriptFile(step)
  );
}

export function startsScriptFile(step: Node): boolean {
  return /\.(sh|ps1|py|rb|[cm]?[jt]s)\b|(^|\s)(\.\/|(make|just|task|npm run) )/.test(
    at(step, 'run').text,
  );
}

/** Whether the step may put files into the workspace, as a checkout or a download does. */
export function mayWriteFiles(step: Node): boolean {
  const uses = at(step, 'uses').text;
  if (uses) return !HARMLESS_ACTIONS.test(uses);
  return at(step, 'run')
    .text.split('\n')
    .some((line) => line.trim() && !onlyPrints(line));
}

/** Whether the step may clone the repository, or fetch more of it. */
export function mayFetch(step: Node): boolean {
  const uses = at(step, 'uses').text;
  if (uses) return !HARMLESS_ACTIONS.test(uses) && !SETS_NO_VARIABLE.test(uses);
  return /\b(fetch|clone|pull|checkout)\b/.test(at(step, 'run').text) || startsScriptFile(step);
}

/** As in `${NAME:-main}`. */
export function hasDefault({ scalar: { text }, index, name }: Use): boolean {
  return /^\$\{\w+:?[-=+]/.test(text.slice(index - 2, index + name.length + 2));
}

export function isPastedIntoScript({ expression, scalar, step }: Use): boolean {
  return expression !== undefined && scalar === at(step, 'run');
}

/** Whether the value may name something. One that is only printed or compared does not. */
export function mayNameSomething(use: Use): boolean {
  return !isCompared(use) && !isOnlyPrinted(use);
}

export function isCompared(use: Use): boolean {
  return use.isCompared || use.scalar === at(use.step, 'if') || scriptAlways(use, isInTest);
}

/** Whether the value goes to the log or the job's summary, and nowhere else. */
export function isOnlyPrinted(use: Use): boolean {
  const prints = (before: string, rest: string): boolean =>
    isInTest(before) || (!mayCaptureOutput(at(use.step, 'run')) && onlyPrints(before + rest));
  return use.scalar === at(use.step, 'name') || (!isCompared(use) && scriptAlways(use, prints));
}

/** Asks about each line of the script that gets the value, directly or through the step's `env:`. */
function scriptAlways(
  { step, scalar, index }: Use,
  test: (before: string, rest: string) => boolean,
): boolean {
  const script = at(step, 'run');
  const [key] = [...at(step, 'env').fields].find(([, value]) => value === scalar) ?? [];
  const reads = key ? [...script.text.matchAll(/(?:\$\{?|env[.:])(\w+)(?!\w|:\w)/g)] : [];
  const places =
    scalar === script ? [index] : reads.flatMap((one) => (one[1] === key ? one.index : []));
  const passes = (place: number): boolean =>
    test(
      script.text
        .slice(Math.max(place - 500, 0), place)
        .split('\n')
        .at(-1)!,
      script.text.slice(place, place + 500).split('\n')[0]!,
    );
  return places.length > 0 && places.every(passes);
}

/** Whether this start of a line ends inside `[ … ]`, `test …` or `case … in`. */
function isInTest(before: string): boolean {
  return /(\[ [^\];()]*|(^\s*|if |! )(test|case) [^;&|()]*)$/.test(before);
}

/** An `echo` in `{ … } >> file`, in a function or in a `$( … )` of several lines is not for the log. */
const mayCaptureOutput = memoizeLast(({ text }: Node): boolean =>
  /^[ \t]*([})]|done|fi|esac)[ \t]*[>|]|<<|\(\)\s*\{|\bfunction |\$\([ \t]*$|\bexec /m.test(text),
);

function onlyPrints(line: string): boolean {
  const code = line
    .replace(/\$\{\{[^{}]*\}\}/g, '')
    .replace(/>&2|>> *"?\$(env:)?GITHUB_STEP_SUMMARY"?/, '');
  const unquoted = code.replace(/"[^"]*"|'[^']*'/g, '');
  return (
    /^\s*(echo|printf(?! -v)|write-(host|output))\b/i.test(code) &&
    !/\$\(|`|::set-/.test(code) &&
    !/[|>;&"']|\\$/.test(unquoted)
  );
}
