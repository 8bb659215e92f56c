import { readEnvironment } from '../facts/facts';
import { whyNotSet } from '../lines/placeholders';
import type { Settings } from '../settings/settings';
import { InputError, type Position } from '../support/input-error';
import { textOr } from '../support/outcome';
import { positionOf } from '../support/wording';
import { outputName, variableName } from '../transforms/prefix';
import { REGISTRY, type Row } from './variables';
import { SLUGS, type Variant } from './variants';

/** One value to publish, with its final names. */
export interface Entry {
  /** Undefined for a value that is only an output. */
  variable: string | undefined;
  /** Undefined for a built-in value if `names` or `variables` has a value with the same output. */
  output: string | undefined;
  row: Row;
  variant: Variant | undefined;
}

/** The runner refuses or ignores these in `GITHUB_ENV`, or later steps cannot do without them. */
const RESERVED = /^(GITHUB_|RUNNER_|ACTIONS_|(NODE_OPTIONS|CI|PATH|HOME)$)/;

/**
 * Lists all that these settings publish, and refuses an entry that would replace another.
 * `lines` has the variables of `names`, and `extras` the built-in ones that an input turns on, such
 * as GITHUB_FILE_VERSION.
 */
export function entriesFor(settings: Settings, lines: Row[], extras: Row[]): Entry[] {
  const { prefix, variables, wording } = settings;
  const builtIns = [...REGISTRY, ...extras];
  const entries = builtIns.flatMap((row) => expand(row, prefix));
  const withOutput = ({ output }: Entry): Entry | undefined =>
    entries.find((entry) => entry.output === output);

  function add(entry: Entry, position: Position, remedy: string): void {
    const taken = withOutput(entry);
    if (taken && !taken.row.userMayReplace) {
      const owner = taken.variable ? ` and the variable ${taken.variable}` : '';
      throw new InputError(
        `${entry.row.name} would replace the output ${taken.output}${owner}`,
        remedy,
        position,
      );
    }
    if (taken) taken.output = undefined;
    if (taken && taken.variable === entry.variable) taken.variable = undefined;
    entries.push(entry);
  }

  for (const name of variables) {
    const position = positionOf(wording, 'variables');
    const remedy = 'Put the value in a variable of another name, and list that name.';
    const namesake = builtIns.find((row) => row.name === name && !row.outputOnly);
    const builtIn = namesake?.userMayReplace ? undefined : namesake;
    const row = { ...(builtIn ?? environmentRow(name, namesake)), variants: SLUGS };

    // Exporting a variable under its own name, as for RUNNER_OS, changes nothing.
    const variable = variableName(name, prefix);
    if (variable === 'NODE_OPTIONS' || (variable !== name && RESERVED.test(variable))) {
      throw new InputError(`the runner reserves ${variable}`, remedy, position);
    }
    for (const entry of expand(row, prefix)) {
      if (!builtIn || withOutput(entry)?.row !== builtIn) add(entry, position, remedy);
    }
  }

  for (const row of lines) {
    const [{ name }, position] = [row, row.lines![0]!];
    const remedy = 'Choose another name.';
    const earlier = lines.find((other) => other.name === name);
    if (earlier !== row) {
      throw new InputError(
        `${name} is given twice`,
        'Choose another name, or give its earlier line an if=.',
        position,
      );
    }
    for (const entry of expand(row, prefix)) add(entry, position, remedy);
    const variable = variableName(name, prefix);
    if (RESERVED.test(variable)) {
      throw new InputError(`the runner reserves ${variable}`, remedy, position);
    }
  }
  return entries.filter(({ variable, output }) => variable ?? output);
}

function expand(row: Row, prefix: string): Entry[] {
  return [undefined, ...(row.variants ?? [])].map((variant) => {
    const name = row.name + (variant?.suffix ?? '');
    const variable = row.outputOnly ? undefined : variableName(name, prefix);
    return { variable, output: outputName(name), row, variant };
  });
}

/** `variables: stage` publishes `STAGE`, so it falls back to a `STAGE` that is already set. */
function environmentRow(name: string, builtIn: Row | undefined): Row {
  return {
    name,
    description: `The environment variable ${name}`,
    outcome: (facts) =>
      builtIn && facts.context.env[name] === undefined
        ? builtIn.outcome(facts)
        : textOr(readEnvironment(name, facts) || readEnvironment(name.toUpperCase(), facts), () =>
            whyNotSet(name),
          ),
  };
}
