// What a commit's message says, by Conventional Commits.

export interface CommitMessage {
  text: string;
  /** The first line. */
  title: string;
  /** In lower case: `feat` for `Feat(ui): …`, and `revert` for GitHub's `Revert "…"`. Empty if there is none. */
  type: string;
  scope: string;
  /** The title without its type and scope. */
  subject: string;
  isBreaking: boolean;
  /** The whole or abbreviated SHAs after `This reverts commit`. */
  reverts: string[];
}

const HEADER = /^([a-z\d][a-z\d-]*)(?:\(([^()\n]*)\))?(!?):[ \t]/i;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE:\s/m;
const REVERTED = /(?<=This reverts commit )[\da-f]{7,64}\b/g;

export function parseMessage(typed: string): CommitMessage {
  // Some editors on Windows start a file with a byte order mark.
  const text = typed.replace(/^[\ufeff \t]+/, '');
  const title = /.*/.exec(text)![0];
  const inner = withoutDoubleReverts(title);
  const [header, type, scope = '', bang] = HEADER.exec(inner) ?? [];
  return {
    text,
    title,
    type: type?.toLowerCase() ?? (title.startsWith('Revert "') ? 'revert' : ''),
    scope,
    subject: header ? inner.slice(header.length) : title,
    isBreaking: bang === '!' || BREAKING_FOOTER.test(text),
    reverts: text.match(REVERTED) ?? [],
  };
}

/** `Reapply "feat: x"` and `Revert "Revert "feat: x""` both bring back `feat: x`. */
function withoutDoubleReverts(title: string): string {
  const [start] = /^(?:Reapply "|Revert "Revert "){0,20}/.exec(title)!;
  if (!start) return title;
  // GitHub puts the pull request's number behind the closing quotes.
  const closing = new RegExp(`"{${start.split('"').length - 1}}(?=( \\(#\\d+\\))?$)`);
  return title.slice(start.length).replace(closing, '');
}

/** What follows `BREAKING CHANGE:`, up to the next footer. */
export function breakingNoteOf({ text }: CommitMessage): string {
  return footerOf(text, BREAKING_FOOTER).split(/\n(?:[\w-]+: |[\w-]+ #\d|\* |---)/, 1)[0]!;
}

/** The version in release-please's `Release-As:` footer. */
export function releaseAsOf({ text }: CommitMessage): string {
  return /\S*/.exec(footerOf(text, /^Release-As:[ \t]*/im))![0];
}

function footerOf(text: string, start: RegExp): string {
  const match = start.exec(text);
  return match ? text.slice(match.index + match[0].length) : '';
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
