// What a commit's message says, by Conventional Commits.

const HEADER = /^([a-z\d][a-z\d-]*)(?:\([^()\n]*\))?(!?):[ \t]/i;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:\s/m;

/** In lower case: `feat` for `Feat(ui): …`, and `revert` for GitHub's `Revert "…"`. Empty if there is none. */
export function typeOf(message: string): string {
  return (
    HEADER.exec(message)?.[1]?.toLowerCase() ?? (message.startsWith('Revert "') ? 'revert' : '')
  );
}

export function isBreaking(message: string): boolean {
  return HEADER.exec(message)?.[2] === '!' || BREAKING_FOOTER.test(message);
}

export function subjectOf(message: string): string {
  return /.*/.exec(message)![0];
}

/** The lines of the body that have a type. GitHub lists a squashed commit as `* feat: …`. */
export function subjectsInBody(message: string): string[] {
  return message
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/^[*-] /, '').trimEnd())
    .filter(typeOf);
}
