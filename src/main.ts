import { runnerContext } from './context';
import { compute } from './io/compute';
import { readEventFile } from './io/event-file';
import { fail, warn } from './io/log';
import { publish } from './io/publish';
import { readSettings } from './settings';
import { messageOf } from './text';

export async function run(): Promise<void> {
  const { env } = process;
  try {
    const settings = readSettings((name) => env[`INPUT_${name.toUpperCase()}`]);
    const context = runnerContext(env, readEventFile(env.GITHUB_EVENT_PATH, warn));
    const values = await compute(settings, context, warn);
    await publish(values, settings);
  } catch (error) {
    fail(messageOf(error));
  }
}
