import { explain } from './explain';
import { readEventFile } from './io/event-file';
import { gather } from './io/gather';
import { evaluate } from './registry/evaluate';
import { planFor } from './registry/plan';
import { fail, info, logGroup, notify, warn } from './runner/log';
import { newNotesPath, writeNotes } from './runner/notes-file';
import { publish } from './runner/publish';
import { readSettings } from './settings/settings';
import { runnerContext } from './source/context';

export async function run(): Promise<void> {
  const { env } = process;
  try {
    const settings = readSettings((name) => env[`INPUT_${name.toUpperCase()}`]);
    const payload = readEventFile(env.GITHUB_EVENT_PATH, warn);
    const context = { ...runnerContext(env, payload), now: Date.now(), notesFile: newNotesPath() };

    const plan = planFor(settings);
    const gathered = await gather(plan.needs, { settings, context, warn });
    const { results, facts, warnings, notice, notes, error } = evaluate(plan, gathered);
    warnings.forEach(warn);
    if (error) throw error;

    if (facts.release) writeNotes(context.notesFile, facts.release.notes);
    await publish(results, settings);
    notes.forEach(info);
    if (notice) notify(notice);
    if (env.RUNNER_DEBUG === '1') logGroup('How each name was made', explain(results, facts));
  } catch (error) {
    fail(error);
  }
}
