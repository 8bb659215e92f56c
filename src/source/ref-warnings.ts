// Warnings for a typed ref that is a legal branch, but probably not what was meant.
import { codePointOf, quote } from '../support/text';
import type { Wording } from '../support/wording';
import type { Context } from './context';
import { isDefaultBranch, resolveSource } from './events';
import { sourceOf, type SourceSettings } from './inputs';
import type { Source } from './source';

/** Each remedy is called with the pattern's first group. */
const SUGGESTIONS: [typed: RegExp, remedy: (name: string, wording: Wording) => string][] = [
  [/^(v?\d+\.\d(?!.*\.x$).*)/is, (name) => `If it is a git tag, write refs/tags/${name}.`],
  [/^tags\/(.+)/s, (name) => `If it is a git tag, write refs/tags/${name}.`],
  [/^(?:origin|heads)\/(.+)/s, (name) => `For the branch ${quote(name)}, write only that.`],
  [/^(?=.*\d)[\da-f]{7,}$/i, (_, { give }) => `For a commit, ${give('source-sha')}.`],
  [/^#\d+$/, (_, { give }) => `For a pull request, ${give('source-pr')}.`],
];

export function sourceRefWarnings(context: Context, settings: SourceSettings): string[] {
  const { sourceInputs, wording } = settings;
  const { ref, refType } = sourceInputs;
  if (!ref || ref === resolveSource(context).ref) return [];
  const where = wording.about('source-ref');
  const warnings = invisibleCharacterWarnings(where, ref);
  const [typed, remedy] = SUGGESTIONS.find(([pattern]) => pattern.test(ref)) ?? [];
  if (refType || !typed || !remedy) return warnings;
  const advice = remedy(typed.exec(ref)?.[1] ?? '', wording);
  return [
    ...warnings,
    `${where}: ${quote(ref)} is assumed to be a branch. ${advice} If it is a branch, put refs/heads/ in front, which ends this warning.`,
  ];
}

/** Such a character comes along when a name is copied from a web page. */
export function invisibleCharacterWarnings(where: string, ref: string): string[] {
  const [invisible] = /\p{Z}|[\u200b\ufeff]|(?<=^|\/)\p{Cf}|\p{Cf}$/u.exec(ref) ?? [];
  if (!invisible || invisible === ' ') return [];
  return [
    `${where}: ${quote(ref)} contains the invisible character ${codePointOf(invisible)}, which makes it another ref. Type it again if that is not meant.`,
  ];
}

/** A back-merge from `main` into `develop` would turn each push of `main` into a pull request's run. */
export function foundPullRequestWarnings(
  source: Source,
  context: Context,
  settings: SourceSettings,
): string[] {
  const { sourceInputs, wording } = settings;
  if (!sourceInputs.findsPullRequest || !source.inPullRequest) return [];
  if (!isDefaultBranch(sourceOf(context, settings), context)) return [];
  return [
    `${wording.about('source-pr')}: the default branch has the open pull request ${source.prNumber}, so if=default is false and {id} is pr-${source.prNumber}. To look only on other branches, write source-pr: \${{ github.ref_name != github.event.repository.default_branch && 'find' || '' }}.`,
  ];
}
