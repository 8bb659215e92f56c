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
    /\.(sh|ps1|py|rb|[cm]?[jt]s)\b|(^|\s)(\.\/|(make|just|task|npm run) )/.test(
      at(step, 'run').text,
    )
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

/** Whether the value goes to the log or the job's summary, and nowhere else. */
export function isOnlyPrinted({ step, scalar, index }: Use): boolean {
  if (scalar !== at(step, 'run') || mayCaptureOutput(scalar)) return false;
  const { text } = scalar;
  const end = text.indexOf('\n', index);
  return onlyPrints(text.slice(text.lastIndexOf('\n', index) + 1, end < 0 ? undefined : end));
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
