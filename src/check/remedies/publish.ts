// How a step comes to publish a built-in value that it lacks.
import type { AddedValue } from '../../registry/added-values';
import { variableName } from '../../transforms/prefix';
import type { CheckedStep } from '../checked';
import type { Edit, Remedy } from '../finding';
import { ownEntries } from '../step-plan';
import type { Use } from '../uses';
import { addLines, addToken, setInputs } from './inputs';
import { rename } from './reads';
import { withSwitch } from './switch';

export function publishing(value: AddedValue, uses: Use[], checked: CheckedStep): Remedy {
  const { step, plan } = checked;
  const { versionSource, prefix, publishEnv } = plan.settings;
  const { input, row, output } = value;
  const { kind, name } = uses[0]!;
  const ours = (kind === 'output' ? output : value.variable)!;
  const it = ours === name ? 'it' : ours;
  const needsEnv = kind === 'variable' && !publishEnv;
  const withEnv = (edits: Edit[]): Edit[] =>
    needsEnv ? [...edits, { step: step.node, removeInput: 'publish-env' }] : edits;

  if (input !== 'version-from') return withSwitch(checked, `set ${input}, which sets ${it}.`);

  // The step has a version already, and its lines must keep theirs.
  if (versionSource !== 'none' && row.sameLine) {
    const own = output!.toUpperCase();
    const line = `${own} = ${row.sameLine}`;
    return {
      remedy: `Only version-from: history sets ${it}. To keep where this step's version comes from, add the line ${line} to names.`,
      edits: withEnv([
        addLines(step, 'names', [line]),
        ...rename(uses, { variable: variableName(own, prefix), output }, step.job),
      ]),
    };
  }
  const words = `set version-from to history, which sets ${it}.`;
  const hasVersions = ownEntries(plan).some(({ row: { lines = [] } }) =>
    lines.some(({ slots }) => slots.flat().some(({ needsVersion }) => needsVersion)),
  );
  if (hasVersions) {
    return withSwitch(
      checked,
      `${words} That can change {current} and {next} in this step's lines.`,
    );
  }
  return withSwitch(
    checked,
    words,
    withEnv([
      setInputs(step, { [input]: 'history' }),
      ...addToken(step),
      ...(ours === name ? [] : rename(uses, value, step.job)),
    ]),
  );
}
