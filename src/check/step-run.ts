// One run of a step, simulated with the action's own code and nothing from outside.
import { eventFacts, type Facts, readFacts } from '../facts/facts';
import type { LineLabel, Trace } from '../facts/trace';
import { is } from '../names/value';
import type { Entry } from '../registry/entries';
import { evaluateOne } from '../registry/evaluate';
import type { Environment } from '../source/context';
import { resolveSource } from '../source/events';
import { applyInputs } from '../source/inputs';
import { fromPullRequest } from '../source/pull-request';
import { type InputError, isSameLine } from '../support/input-error';
import { readFileVersion } from '../versions/file-version';
import { type Action, EVENT_UTILITIES } from './actions';
import { checkoutBefore } from './checkout';
import { fill, type LookUp, type Truth, UNKNOWN } from './expressions';
import { dependsOnRelease, needsRealRun, withOneCommit } from './made-up-history';
import { differencesFor, oldValue } from './old-versions/values';
import { jobPasses, NOTHING_KNOWN, passes, scopeOf, UNKNOWN_TEXT, variable } from './scope';
import { planOf, type StepPlan, tokenErrors } from './step-plan';
import type { EventRun } from './triggers';
import { isHidden } from './unknown-inputs';
import { inputsOf, type SlugStep } from './workflow';

/** A name, and the line that gave it. */
export interface LineName {
  name: string;
  line: LineLabel;
  hasBranch: boolean;
}

export type Outcome =
  | { value: string; isUnknown: boolean; names?: LineName[] }
  /** The step fails, whatever the unknown variables hold. */
  | { error: unknown };

export interface StepRun extends EventRun {
  plan: StepPlan;
  /** What this run refuses, beyond what every run does. */
  inputErrors: InputError[];
  /** Whether the job and the step pass their `if:`. Unknown too if the source is. */
  isStarted: Truth;
  outcomeOf: (entry: Entry) => Outcome;
  facts: () => Facts;
}

export interface Simulation {
  step: SlugStep;
  /** The plan as far as it is the same for every run. */
  plan: StepPlan;
  /** What every run refuses. */
  inputErrors: InputError[];
  published: Published;
  simulate: (run: EventRun) => StepRun;
}

/** The variables and outputs that a step has, by their names in upper case. */
export type Published = Record<'variable' | 'output', Map<string, Entry>>;

export function publishedBy(action: Action, entries: Entry[], publishEnv: boolean): Published {
  const byName = (kind: keyof Published): Map<string, Entry> =>
    new Map(
      entries.flatMap((entry) => {
        const name = action.names(entry)[kind];
        return name ? [[name.toUpperCase(), entry]] : [];
      }),
    );
  return {
    variable: publishEnv ? byName('variable') : new Map<string, Entry>(),
    output: byName('output'),
  };
}

/** A line fails for certain only if it fails with each of these in the unknown variables. */
const TRIAL_VALUES = ['1', 'a', '1.2.3'];

export function simulateStep(step: SlugStep): Simulation {
  const inputs = [...inputsOf(step)].filter(([name]) => step.action.inputs.includes(name));
  let last: { key: string; plan: StepPlan } | undefined;
  function planIn(scope: LookUp): StepPlan {
    const filled = inputs.map(
      ([name, { text }]) => [name, fill(text, scope, UNKNOWN_TEXT)] as const,
    );
    const key = filled.join();
    if (last?.key !== key) last = { key, plan: planOf(new Map(filled)) };
    return last.plan;
  }

  const plan = planIn(NOTHING_KNOWN);
  const hasNoExpression = inputs.every(([, { text }]) => !text.includes('${{'));
  const [usual, onPullRequest] = [false, true].map((lacksHead) => checkoutBefore(step, lacksHead));
  const ofEveryRun = [...plan.inputErrors, ...tokenErrors(plan, usual!)];
  const isNew = (error: InputError): boolean =>
    !ofEveryRun.some((known) => isSameLine(known, error));
  return {
    step,
    plan,
    inputErrors: ofEveryRun,
    published: publishedBy(step.action, plan.entries, plan.settings.publishEnv),
    simulate(run) {
      const scope = scopeOf(step.job, step.node, run);
      const own = hasNoExpression ? plan : planIn(scope);
      const truths = [jobPasses(step.job, run), passes(step.node, scope)];
      const isStarted =
        !truths.includes(false) &&
        (truths.includes(UNKNOWN) || isSourceUnknown(own) ? UNKNOWN : true);
      const { subject, context, pull } = run;
      const { outcomeOf, facts } = evaluatorsOf(step, own, run);
      const checkout = context.ref.startsWith('refs/pull/') ? onPullRequest! : usual!;
      const isUsual = own === plan && checkout === usual;
      const inputErrors = isUsual
        ? []
        : [...own.inputErrors, ...tokenErrors(own, checkout)].filter(isNew);
      return { subject, context, pull, plan: own, inputErrors, isStarted, outcomeOf, facts };
    },
  };
}

/** With `token`, GitHub would be asked what `source-pr` is about. */
function isSourceUnknown({ unknown, settings: { token, sourceInputs } }: StepPlan): boolean {
  const isAsked = token !== '' && (sourceInputs.findsPullRequest || sourceInputs.prNumber !== '');
  return isAsked || isHidden('source', unknown);
}

function evaluatorsOf(
  step: SlugStep,
  plan: StepPlan,
  run: EventRun,
): Pick<StepRun, 'outcomeOf' | 'facts'> {
  const number = String(run.subject.number);
  const known: Environment = {
    GITHUB_RUN_NUMBER: number,
    GITHUB_RUN_ID: number,
    GITHUB_RUN_ATTEMPT: '1',
    // The action asks for these by itself.
    ...{ SOURCE_DATE_EPOCH: '', GITHUB_SERVER_URL: '' },
  };
  let [trialValue, isUnknown] = ['', false];
  const env = new Proxy(known, {
    get(_, name: string) {
      const value = Object.hasOwn(known, name)
        ? known[name]
        : variable(name, step.job, step.node, run);
      isUnknown ||= value === undefined;
      return value ?? trialValue;
    },
  });
  let cached: Facts | undefined;
  const facts = (): Facts => (cached ??= factsOf(step, plan, run, env));

  function outcomeOf(entry: Entry): Outcome {
    const { differences, isVersionUnknown = false } = step.action;
    if (differences) {
      // On a pull request, v4 and v5 disagree about this one.
      const isInDoubt = entry.row.name === 'GITHUB_REF_NAME' && run.context.headRef !== '';
      const value = oldValue(entry, facts(), differencesFor(entry, differences));
      return { value, isUnknown: isVersionUnknown && isInDoubt };
    }

    // Without the component, nothing is known of which git tags are releases.
    const mayBeRelease =
      entry.row.lines && plan.unknown.has('component') && run.subject.type === 'tag';
    const isMadeUp = needsRealRun(entry, facts());
    const tried = isMadeUp ? withOneCommit(entry, plan, facts()) : facts();
    if (mayBeRelease || !tried || dependsOnRelease(entry, plan)) {
      return { value: '', isUnknown: true };
    }

    let outcome: Outcome | undefined;
    for (trialValue of TRIAL_VALUES) {
      isUnknown = false;
      const names: LineName[] = [];
      let last: Omit<LineName, 'name'>;
      const trace: Trace = {
        filled: (line, values) =>
          (last = { line, hasBranch: values.some((one) => is(one, 'branch')) }),
        named: (name) => names.push({ name, line: last.line, hasBranch: last.hasBranch }),
      };
      try {
        const value = evaluateOne(entry, { ...tried, trace });
        return { value, isUnknown: isUnknown || isMadeUp, names };
      } catch (error) {
        outcome ??= { error };
      }
      if (!isUnknown) break;
    }
    return outcome!;
  }
  return { outcomeOf, facts };
}

function factsOf(
  { action }: SlugStep,
  { settings, needs }: StepPlan,
  run: EventRun,
  env: Environment,
): Facts {
  const { eventName } = run.context;
  // That action goes by GITHUB_REF alone, even for a merged pull request.
  const payload = action === EVENT_UTILITIES ? {} : run.context.payload;
  const context = { ...run.context, payload, env };
  const isLookedUp = needs.pullRequest && eventName === 'issue_comment';
  const ofEvent = isLookedUp ? fromPullRequest(run.pull, context) : resolveSource(context);
  const source = applyInputs(ofEvent, settings.sourceInputs, context);
  return readFacts(eventFacts(context, settings, source), {
    file: () => needs.file && readFileVersion('1.2.3'),
    git: () => ({}),
    tags: () => [],
    shortLengths: () => undefined,
  });
}
