import { version } from '../../package.json';
import { compute } from '../compute';
import { readSettings } from '../settings/settings';
import { messageOf, printable } from '../support/text';
import { checkoutTags } from './checkout';
import { commandLineContext, sourceSha } from './context';
import { readFlags } from './flags';
import { find, render } from './formats';
import { help } from './help';
import { FLAG_WORDING } from './wording';

export async function run(args: string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe: that is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error);
  });
  try {
    process.stdout.write(`${await answer(args)}\n`);
  } catch (error) {
    fail(error);
  }
}

async function answer(args: string[]): Promise<string> {
  const flags = readFlags(args);
  if (flags.help) return help();
  if (flags.version) return version;

  const warn = (message: string): void => report(`warning: ${message}`);
  if (flags.check) {
    const { check } = await import(/* webpackChunkName: 'check' */ './check');
    const { text, hasFindings } = await check(flags, process.env, warn);
    if (hasFindings) process.exitCode = 1;
    return text;
  }

  // Never a flag: any user of the machine can read a command line.
  const inputs = { ...flags.inputs, token: process.env.GITHUB_TOKEN };
  const settings = readSettings((name) => inputs[name], FLAG_WORDING);
  const context = await commandLineContext(flags.overrides, process.env, warn);
  const sourceInputs = {
    ...settings.sourceInputs,
    sha: settings.sourceInputs.sha || sourceSha(flags.overrides, context),
  };
  const { results, notes, facts } = await compute({ ...settings, sourceInputs }, context, warn, {
    tags: () => checkoutTags(warn),
  });
  const values = (): string => render(results, flags, process.stdout.isTTY);
  if (!flags.explain) return values();

  const { explain } = await import(/* webpackChunkName: 'explain' */ '../runner/explain');
  const chosen = flags.only === undefined ? results : [find(results, flags.only)];
  const explanation = [explain(chosen, facts), ...notes.map(printable)].join('\n\n');
  if (flags.format === undefined) return explanation;
  // A program reads the values, and a person the rest.
  const text = values();
  process.stderr.write(`${explanation}\n`);
  return text;
}

function fail(error: unknown): void {
  report(messageOf(error));
  process.exitCode = 1;
}

function report(message: string): void {
  process.stderr.write(`slug-action: ${printable(message)}\n`);
}
