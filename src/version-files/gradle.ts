// The version in a Gradle script.
import { InputError } from '../support/input-error';
import {
  anyOf,
  C_COMMENT,
  type Code,
  type CodeLine,
  codeOf,
  linesOf,
  ONE_LINE_STRING,
  type Syntax,
  TRIPLE_QUOTED_STRING,
} from './code';
import { isField } from './declared';
import { doubtfulVersion, type FoundVersion } from './doubtful';
import { type Owner, ownerInside } from './gradle-blocks';
import { hasAssignment, versionInText } from './text';

const SYNTAX: Syntax = {
  comment: C_COMMENT,
  string: anyOf(
    TRIPLE_QUOTED_STRING,
    // `${…}` may have strings of its own.
    /"(?:\\.|\$\{[^{}\n]*\}|[^"\\\n])*"?/,
    ONE_LINE_STRING,
    // Groovy's `~/a pattern/`.
    /\/(?<=[~=(,] ?\/)(?:\\.|[^/\\\n])*\//,
  ),
};

/** Enough of a statement to tell what it is. */
const STATEMENT_START = 300;

interface Block {
  owner: Owner;
  /** Where the statement that is being read starts. */
  statement: number;
  /** Where each `(` and `[` of that statement is, until it is closed. */
  brackets: number[];
}

interface OwnedLine extends CodeLine {
  owner: Owner;
  /** It is `version: '1.4.0'`, in a map or a call. */
  isEntry: boolean;
}

export function versionInGradle(file: string): string | FoundVersion {
  const lines = ownedLines(codeOf(file, SYNTAX));
  const own = lines.filter(({ owner }) => owner === 'project' || owner === 'publication');
  const statements = own.filter(({ isEntry }) => !isEntry);
  const bestFirst = [statements.filter(({ owner }) => owner === 'project'), statements, own];
  const found = bestFirst.find(hasAssignment);
  if (found) return versionInText(found);
  const unknown = lines.filter(({ owner }) => owner === 'unknown');
  if (hasAssignment(unknown)) return doubtfulVersion(unknown, "a block that may be a tool's");
  if (!hasAssignment(lines.filter(({ owner }) => owner === 'tool'))) return versionInText(own);
  throw new InputError(
    "its only version is in a tool's block, as in javafx { }",
    "Give the file that has the project's version. If this is it, set version-key to some text that only its line has.",
  );
}

function ownedLines(code: Code): OwnedLine[] {
  const lines = new Map(linesOf(code).map((line) => [line.index, line]));
  const blocks: Block[] = [{ owner: 'project', statement: 0, brackets: [] }];
  const owned: OwnedLine[] = [];
  let previous = ';';
  for (const { 0: token, index } of code.outline.matchAll(/\w+|\S/g)) {
    const block = blocks.at(-1)!;
    const line = lines.get(index);
    const goesOn = block.brackets.length > 0 || /[,.]/.test(previous) || /[{.]/.test(token);
    if (/[;{}]/.test(previous) ? block.brackets.length === 0 : line && !goesOn) {
      block.statement = index;
    }

    if (line) {
      const isEntry = isField(line);
      const isOthers = isEntry && (!goesOn || isInDependency(code, block, index));
      owned.push({ ...line, isEntry, owner: isOthers ? 'dependency' : block.owner });
    }
    if (token === '{') {
      const header = code.text.slice(
        block.statement,
        Math.min(index, block.statement + STATEMENT_START),
      );
      blocks.push({
        owner: ownerInside(header.trim(), block.owner),
        statement: index,
        brackets: [],
      });
    } else if (token === '}' && blocks.length > 1) blocks.pop();
    else if (token === '(' || token === '[') block.brackets.push(index);
    else if (token === ')' || token === ']') block.brackets.pop();
    previous = token;
  }
  return owned;
}

/** A dependency is written `group: 'a', name: 'b', version: '1.0'`, often in a map called `deps`. */
function isInDependency({ outline }: Code, { statement, brackets }: Block, index: number): boolean {
  const start = Math.max(brackets.at(-1) ?? statement, index - STATEMENT_START);
  const map =
    outline.slice(start, index) + outline.slice(index, index + STATEMENT_START).split(/[)\]}]/)[0]!;
  const name = /^[\w. ]*/.exec(outline.slice(statement, statement + STATEMENT_START))![0];
  return (
    (/\bgroup\s*:/.test(map) && /\b(name|module)\s*:/.test(map)) || /\bdep(s\b|endenc)/i.test(name)
  );
}
