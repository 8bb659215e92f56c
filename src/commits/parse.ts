// What a commit's message says, by Conventional Commits.

export interface CommitMessage {
  text: string;
  /** The first line. */
  title: string;
  /** In lower case: `feat` for `Feat(ui): …`, and `revert` for GitHub's `Revert "…"`. Empty if there is none. */
  type: string;
  isBreaking: boolean;
}

const HEADER = /^([a-z\d][a-z\d-]*)(?:\([^()\n]*\))?(!?):[ \t]/i;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:\s/m;

export function parseMessage(text: string): CommitMessage {
  const [, type, bang] = HEADER.exec(text) ?? [];
  return {
    text,
    title: /.*/.exec(text)![0],
    type: type?.toLowerCase() ?? (text.startsWith('Revert "') ? 'revert' : ''),
    isBreaking: bang === '!' || BREAKING_FOOTER.test(text),
  };
}

/** The lines of the body that have a type. GitHub lists a squashed commit as `* feat: …`. */
export function titlesInBody({ text }: CommitMessage): CommitMessage[] {
  return text
    .split('\n')
    .slice(1)
    .map((line) => parseMessage(line.replace(/^[*-] /, '').trimEnd()))
    .filter(({ type }) => type);
}
