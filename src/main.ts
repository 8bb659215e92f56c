import * as core from '@actions/core';
import { runnerContext } from './context';
import { compute } from './io/compute';
import { readEventFile } from './io/event-file';
import { publish } from './io/publish';
import { readSettings } from './settings';
import { messageOf, printable } from './text';

export async function run(): Promise<void> {
  const { env } = process;
  const warn = (message: string): void => core.warning(printable(message));
  try {
    const settings = readSettings((name) => env[`INPUT_${name.toUpperCase()}`]);
    const context = runnerContext(env, readEventFile(env.GITHUB_EVENT_PATH, warn));
    const values = await compute(settings, context);
    await publish(values, settings);
  } catch (error) {
    core.setFailed(printable(messageOf(error)));
  }
}
