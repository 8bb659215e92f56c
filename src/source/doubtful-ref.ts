// Warnings for a typed ref that is a legal branch, but probably not what was meant.
import type { SourceInputs } from '../settings/source-inputs';
import { codePointOf, quote, type Warn } from '../support/text';
import type { Wording } from '../support/wording';
import type { Source } from './source';

/** Each remedy gets the part that the pattern captures. */
const MEANT: [typed: RegExp, remedy: (name: string, wording: Wording) => string][] = [
  [/^(v?\d+\.\d(?!.*\.x$).*)/is, (name) => `For the tag, write refs/tags/${name}.`],
  [/^tags\/(.+)/s, (name) => `For the tag, write refs/tags/${name}.`],
  [/^(?:origin|heads)\/(.+)/s, (name) => `For the branch ${quote(name)}, write only that.`],
  [/^(?=.*\d)[\da-f]{7,}$/i, (_, { give }) => `For a commit, ${give('source-sha')}.`],
  [/^#\d+$/, (_, { give }) => `For a pull request, ${give('source-pr')}.`],
];

/** `own` is the source that the event has by itself. */
export function warnOfDoubtfulRef(
  { ref, refType }: SourceInputs,
  own: Source,
  wording: Wording,
  warn: Warn,
): void {
  if (ref === own.ref) return;
  const where = wording.about('source-ref');
  warnOfInvisible(where, ref, warn);
  const [typed, remedy] = MEANT.find(([pattern]) => pattern.test(ref)) ?? [];
  if (refType || !typed || !remedy) return;
  const advice = remedy(typed.exec(ref)?.[1] ?? '', wording);
  warn(
    `${where}: ${quote(ref)} is read as a branch. ${advice} If it is one, put refs/heads/ in front.`,
  );
}

/** Such a character comes along when a name is copied from a web page. */
export function warnOfInvisible(where: string, ref: string, warn: Warn): void {
  const [invisible] = /\p{Z}|[\u200b\ufeff]|(?<=^|\/)\p{Cf}|\p{Cf}$/u.exec(ref) ?? [];
  if (!invisible || invisible === ' ') return;
  warn(
    `${where}: ${quote(ref)} holds the invisible character ${codePointOf(invisible)}, which makes it another ref. Type it again if that is not meant.`,
  );
}
