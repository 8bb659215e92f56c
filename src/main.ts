import { compute } from './compute';
import { readEventFile } from './io/event-file';
import { fail, info, warn } from './runner/log';
import { logExplanation, publish } from './runner/publish';
import { readSettings } from './settings/settings';
import { runnerContext } from './source/context';
import { messageOf } from './support/text';

export async function run(): Promise<void> {
  const { env } = process;
  try {
    const settings = readSettings((name) => env[`INPUT_${name.toUpperCase()}`]);
    const payload = readEventFile(env.GITHUB_EVENT_PATH, warn);
    const context = { ...runnerContext(env, payload), now: Date.now() };
    const { results, notes, facts } = await compute(settings, context, warn);
    await publish(results, settings);
    notes.forEach(info);
    if (env.RUNNER_DEBUG === '1') await logExplanation(results, facts);
  } catch (error) {
    fail(messageOf(error));
  }
}
