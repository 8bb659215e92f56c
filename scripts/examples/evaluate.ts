// The action's own steps on a made-up run, with its messages, which the library leaves out.
import { eventFacts } from '../../src/facts/facts';
import { evaluate } from '../../src/registry/evaluate';
import { planFor } from '../../src/registry/plan';
import { readSettings } from '../../src/settings/settings';
import type { Context } from '../../src/source/context';
import { sourceOf } from '../../src/source/inputs';
import type { Wording } from '../../src/support/wording';

export function evaluateStep(inputs: Record<string, string>, context: Context, wording?: Wording) {
  const settings = readSettings((name) => inputs[name], wording);
  const facts = eventFacts(context, settings, sourceOf(context, settings));
  return evaluate(planFor(settings), facts);
}
