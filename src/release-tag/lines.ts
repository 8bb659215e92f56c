// The lines of `release-tag`, with their placeholders and conditions.
import { type ConditionalLine, withConditions } from '../conditions/answer';
import { type Clause, clausesAsText, readClauses, type TypedCondition } from '../conditions/read';
import { type Condition, CONDITIONS } from '../conditions/table';
import { lineOf } from '../lines/line';
import type { TagPattern } from '../names/git-tag';
import type { ReleaseTagLine } from '../settings/release-tag';
import { InputError, withPosition } from '../support/input-error';
import { quote } from '../support/text';

export interface ReleaseLine extends ConditionalLine {
  pattern: TagPattern;
}

const OF_BRANCH: Condition[] = [CONDITIONS.default, CONDITIONS.branch];
const OTHERS: Condition[] = [CONDITIONS.event, CONDITIONS.true, CONDITIONS.false];

export function readReleaseLine({ typed, text, position, pattern }: ReleaseTagLine): ReleaseLine {
  return withPosition(position, () => {
    const { conditions = [] } = typed;
    const clauses = readClauses(conditions);
    clauses.forEach(checkClause);
    // Otherwise `if=${{ inputs.go }}` would release whichever branch the run is about.
    const implied = clauses.flat().some(namesBranch) ? [] : ['default'];
    const line = lineOf({ ...typed, conditions: [...implied, ...conditions] }, text, position);
    return { ...withConditions(line), pattern };
  });
}

function namesBranch({ condition }: TypedCondition): boolean {
  return OF_BRANCH.includes(condition);
}

function checkClause(clause: Clause): void {
  const others = clause.filter((one) => !namesBranch(one));
  const refused = others.find(({ condition }) => !OTHERS.includes(condition));
  if (refused) {
    throw new InputError(
      `the condition ${quote(refused.typed)} cannot choose a release`,
      'Use only default, branch, event, true and false here.',
    );
  }
  if (others.length === 0 || others.length === clause.length) return;
  throw new InputError(
    `in ${clausesAsText([clause])}, a comma means "or", so any branch could be released`,
    `For "and", write ${clausesAsText([clause.filter(namesBranch), others])}.`,
  );
}
