import { version } from '../../package.json';
import { explain } from '../explain';
import { gather } from '../io/gather';
import { evaluate } from '../registry/evaluate';
import { planFor } from '../registry/plan';
import { asInputError, printableError } from '../support/input-error';
import { messageOf, printable } from '../support/text';
import { check } from './check';
import { readRun } from './context';
import { readFlags } from './flags';
import { find, render } from './formats';
import { help } from './help';

const NO_EXPRESSIONS =
  'Only GitHub evaluates ${{ }}. On the command line, write its result, such as if=true.';

export async function run(args: string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe: that is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error);
  });
  try {
    process.stdout.write(`${await answer(args)}\n`);
  } catch (error) {
    // A line that was copied from a workflow fails with an error that hides this cause.
    const hasExpression = args.some((arg) => arg.includes('${{')) && !asInputError(error).block[0];
    fail(hasExpression ? `${messageOf(error)} ${NO_EXPRESSIONS}` : error);
  }
}

async function answer(args: string[]): Promise<string> {
  const flags = readFlags(args);
  if (flags.help) return help();
  if (flags.version) return version;

  if (flags.check) {
    const { text, hasFindings } = await check(flags, process.env, warn);
    if (hasFindings) process.exitCode = 1;
    return text;
  }

  const { settings, context } = await readRun(flags, process.env, warn);
  const plan = planFor(settings);
  const gathered = await gather(plan.needs, { settings, context, warn, isCommandLine: true });
  const { results, facts, warnings, notice, notes, error } = evaluate(plan, gathered);
  warnings.forEach(warn);
  if (error) throw error;

  const values = (): string => render(results, flags, process.stdout.isTTY);
  if (!flags.explain) return values();

  const chosen = flags.only === undefined ? results : [find(results, flags.only)];
  const log = notice ? [...notes, notice] : notes;
  const explanation = [explain(chosen, facts), ...log.map(printable)].join('\n\n');
  if (flags.format === undefined) return explanation;
  // A program reads the values, and a person the rest.
  const text = values();
  process.stderr.write(`${explanation}\n`);
  return text;
}

function warn(message: string): void {
  report(`warning: ${printable(message)}`);
}

function fail(error: unknown): void {
  report(printableError(error));
  process.exitCode = 1;
}

function report(message: string): void {
  process.stderr.write(`slug-action: ${message}\n`);
}
