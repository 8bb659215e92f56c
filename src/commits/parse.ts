// What a commit's message says, by Conventional Commits.

export interface CommitMessage {
  text: string;
  /** The first line. */
  title: string;
  /** In lower case: `feat` for `Feat(ui): …`, and `revert` for GitHub's `Revert "…"`. Empty if there is none. */
  type: string;
  isBreaking: boolean;
  /** The whole or abbreviated SHAs after `This reverts commit`. */
  reverts: string[];
}

const HEADER = /^([a-z\d][a-z\d-]*)(?:\([^()\n]*\))?(!?):[ \t]/i;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:\s/m;
const REVERTED = /(?<=This reverts commit )[\da-f]{7,64}\b/g;

export function parseMessage(typed: string): CommitMessage {
  // Some editors on Windows start a file with a byte order mark.
  const text = typed.replace(/^[\ufeff \t]+/, '');
  const title = /.*/.exec(text)![0];
  const [, type, bang] = HEADER.exec(withoutDoubleReverts(title)) ?? [];
  return {
    text,
    title,
    type: type?.toLowerCase() ?? (title.startsWith('Revert "') ? 'revert' : ''),
    isBreaking: bang === '!' || BREAKING_FOOTER.test(text),
    reverts: text.match(REVERTED) ?? [],
  };
}

/** `Reapply "feat: x"` and `Revert "Revert "feat: x""` both bring back `feat: x`. */
function withoutDoubleReverts(title: string): string {
  const [start] = /^(?:Reapply "|Revert "Revert "){0,20}/.exec(title)!;
  return title.slice(start.length);
}

/** Whether its body lists other commits, as that of GitHub's squash does. */
export function listsCommits({ text }: CommitMessage): boolean {
  return text.includes('\n* ');
}

/** The first lines of the body that have a type. GitHub lists a squashed commit as `* feat: …`. */
export function titlesInBody({ text }: CommitMessage, max: number): CommitMessage[] {
  const titles: CommitMessage[] = [];
  for (const [, line] of text.matchAll(/\n(?:[*-] )?(\S.*)/g)) {
    const title = parseMessage(line!.trimEnd());
    if (title.type && titles.push(title) === max) break;
  }
  return titles;
}
