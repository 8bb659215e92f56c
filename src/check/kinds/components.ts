// Two components whose releases move one image tag, as `v2.0.0` and `chart-0.3.1` may move `latest`.
import { type ConditionalLine, hasHighest } from '../../conditions/answer';
import { firstOfEach, groupBy } from '../../support/maps';
import { listInWords, quote } from '../../support/text';
import { parseRelease } from '../../versions/release';
import { type CheckedStep, runsAbout } from '../checked';
import { NEWEST_TAGS, simulatedRefs } from '../events';
import type { Finding } from '../finding';
import { addLines, lineInWorkflow, setInputs } from '../remedies/inputs';
import type { LineName, StepRun } from '../step-run';

export function sharedByComponents(checked: CheckedStep): Finding[] {
  if (!checked.plan.needs.tags) return [];
  const moves: (LineName & { tag: string; component: string })[] = [];
  const tried = new Map<string, number>();
  for (const subject of simulatedRefs('tag', checked.repository.tags)) {
    const { component = '', isStable } = parseRelease(subject.name) ?? {};
    const count = tried.get(component) ?? 0;
    const runs = isStable && count < NEWEST_TAGS ? runsAbout(subject, checked) : [];
    if (runs.length > 0) tried.set(component, count + 1);
    moves.push(
      ...runs.flatMap(movingTags).map((one) => ({ ...one, tag: subject.name, component })),
    );
  }
  const shared = [...groupBy(moves, ({ name }) => name).values()]
    .map((all) => firstOfEach(all, ({ component }) => component))
    .filter((all) => all.length > 1);
  if (shared.length === 0) return [];

  const tagOf = new Map(shared.flat().map(({ component, tag }) => [component, tag]));
  const [component = ''] = [...tagOf.keys()].sort();
  const others = [...tagOf].flatMap(([name, tag]) =>
    name ? `${tag.slice(0, name.length + 1)}*` : [],
  );
  const forStep = `for a step that builds ${quote(tagOf.get(component)!)}`;
  return [
    {
      line: Math.min(...shared.map(([first]) => lineInWorkflow(checked.step, first!.line))),
      problem:
        'Releases of different components move the same image tag, so each would overwrite the other.',
      examples: shared.map(
        (all) =>
          `${listInWords(
            all.map(({ tag }) => quote(tag)),
            3,
          )} move ${quote(all[0]!.name)}.`,
      ),
      remedy: component
        ? `Set component to this step's component. The change below is ${forStep}.`
        : `Add the other components' git tags to ignore-tags. That is ${forStep}. In a step for one of the others, set component instead.`,
      edits: [
        component
          ? setInputs(checked.step, { component })
          : addLines(checked.step, 'ignore-tags', others),
      ],
    },
  ];
}

/** The run's `image:tag` pairs whose tag comes from a line with `if=highest`. */
function movingTags(run: StepRun): LineName[] {
  const entry = run.plan.entries.find(({ row }) => row.name === 'GITHUB_DOCKER_TAGS');
  const outcome = entry && run.outcomeOf(entry);
  if (!outcome || 'error' in outcome || outcome.isUnknown) return [];
  const moving = (outcome.names ?? []).filter(({ line }) => hasHighest(line as ConditionalLine));
  return outcome.value.split('\n').flatMap((pair) => {
    const tag = moving.findLast(({ name }) => pair.endsWith(`:${name}`) || pair === name);
    return tag ? { ...tag, name: pair } : [];
  });
}
