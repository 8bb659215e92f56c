// One remedy for all of a step's values that are shared, empty or about the wrong branch.
import type { Entry } from '../../registry/entries';
import { isCommit } from '../../registry/variables';
import { outputName, variableName } from '../../transforms/prefix';
import { type CheckedStep, runsAbout, usesByEntry } from '../checked';
import type { Finding } from '../finding';
import { mustBeDistinct } from '../kinds/sharing';
import { plainName } from '../old-versions/differences';
import { addLines, addToken } from './inputs';
import { newVariable, rename, withRepeats } from './reads';
import { withSwitch } from './switch';
import { textAround } from './text-around';

/** A built-in value, or a new variable of `names`. */
export type Replacement = Entry | NewName;

interface NewName {
  /** What the name is made from, such as `ref` or `env.STAGE`. */
  placeholder: string;
  /** Without their `NAME =`. */
  lines: string[];
}

export interface ValueFinding extends Finding {
  replacements: [Entry, Replacement][];
}

/** `dns-label` has only characters that every slug has, so it is valid wherever a slug was. */
export function distinctLine(
  placeholder: string,
  { plan }: CheckedStep,
  target = 'dns-label',
): string {
  const { slugMaxLength } = plan.settings;
  return `${target} {${placeholder}} hash=changed${slugMaxLength < 63 ? ` max=${slugMaxLength}` : ''}`;
}

/** The same variant of the source's value, or a new name if two branches would share that. */
export function ofTheSource(entry: Entry, checked: CheckedStep): Replacement {
  const row = isCommit(entry.row) ? 'GITHUB_SOURCE_SHA' : 'GITHUB_SOURCE_REF';
  const name = row + (entry.variant?.suffix ?? (entry.row.outputOnly ? '_SLUG_CS' : ''));
  const source = checked.plan.entries.find((one) => plainName(one) === name)!;
  if (!name.includes('SLUG') || !usesByEntry(checked).get(entry)!.some(mustBeDistinct)) {
    return source;
  }
  const slugs = checked.branches.flatMap((branch) =>
    runsAbout(branch, checked)
      .slice(0, 1)
      .map((run) => source.variant!.transform(branch.name, run.facts())),
  );
  return new Set(['', ...slugs]).size > slugs.length
    ? source
    : { placeholder: 'ref', lines: [distinctLine('ref', checked)] };
}

export function withOtherValues(findings: ValueFinding[], checked: CheckedStep): Finding[] {
  const { step, plan, triggers } = checked;
  const added = new Set<string>();
  const replaced = [...new Map(findings.flatMap(({ replacements }) => replacements))];
  const renames = replaced.flatMap(([entry, to]) => {
    const uses = usesByEntry(checked).get(entry)!;
    if (!('lines' in to)) return rename(uses, to, step.job);
    return withRepeats(uses).map((use) => {
      const { before, after, start, end } = textAround(use) ?? {
        before: '',
        after: '',
        start: use.index,
        end: use.index + use.name.length,
      };
      const lines = to.lines.map((line) =>
        line
          .replace(/\{.*?\}/, (placeholder) => before + placeholder + after)
          .replace(/(?<=max=)\d+/, (max) =>
            String(Math.min(Number(max) + (before + after).length, 63)),
          ),
      );
      const wanted = `SAFE_${to.placeholder.split('.').at(-1)!.toUpperCase()}`;
      const name = newVariable(step.job.workflow, wanted, lines.join());
      for (const line of lines) added.add(`${name} = ${line}`);
      const own =
        use.kind === 'output' ? outputName(name) : variableName(name, plan.settings.prefix);
      const { text } = use.scalar;
      const reference =
        text.slice(start + before.length, use.index) +
        own +
        text.slice(use.index + use.name.length, end - after.length);
      return use.scalar.replace(start, end, reference);
    });
  });
  const edits = [
    ...renames,
    ...(added.size > 0 ? [addLines(step, 'names', [...added])] : []),
    // A comment's payload does not name the branch.
    ...(triggers.some(({ event }) => event === 'issue_comment') ? addToken(step) : []),
  ];
  return findings.map((finding) =>
    finding.replacements.length > 0
      ? { ...finding, ...withSwitch(checked, finding.remedy!, edits) }
      : finding,
  );
}
