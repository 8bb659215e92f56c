// A workflow's `on:`, as the runs that it would start for a branch or tag.
import type { Repository } from '../io/repository';
import type { Context } from '../source/context';
import { withEvent } from '../source/described';
import { type Matcher, matcherOf } from '../transforms/pattern';
import { fullRef, isRefName, refName } from '../transforms/ref';
import { type EventRow, EVENTS, type SimulatedRef, simulatedRefs } from './events';
import type { Workflow } from './workflow';
import { at, type Node, NOTHING, textsOf } from './yaml';

/** A run that GitHub would start. */
export interface EventRun {
  subject: SimulatedRef;
  context: Context;
  /** What a look-up with `token` would find. */
  pull: object;
}

type Words = Partial<Record<SimulatedRef['type'], string[]>>;

export interface Trigger {
  event: string;
  node: Node;
  startsForEveryRef: boolean;
  /** Empty if the trigger's filters leave the subject out. `base` is a pull request's base branch. */
  runsOf: (subject: SimulatedRef, base?: string) => EventRun[];
  /** As if the workflow had no filters. */
  unfiltered: (subject: SimulatedRef) => EventRun[];
  /** Made-up branches and git tags that hold these words, to fit the filters. */
  madeUp: (words: Words) => SimulatedRef[];
  /** The runs of those. */
  madeUpRuns: (words: Words) => EventRun[];
}

const DAY = 24 * 60 * 60 * 1000;

/** An event that is not in the table is left out, such as `workflow_call`: its runs are unknown. */
export function triggersOf(workflow: Workflow, repository: Repository): Trigger[] {
  return eventsOf(workflow).flatMap(([event, node]) => {
    const row = EVENTS.get(event);
    return row ? triggerOf(event, row, node, repository) : [];
  });
}

/** As `triggersOf`, but an event that is not in the table may stand for any push or pull request. */
export function possibleTriggers(workflow: Workflow, repository: Repository): Trigger[] {
  const standIns = hasUnknownTriggers(workflow) ? ['push', 'pull_request'] : [];
  return [
    ...triggersOf(workflow, repository),
    ...standIns.map((event) => triggerOf(event, EVENTS.get(event)!, NOTHING, repository)),
  ];
}

export function hasUnknownTriggers(workflow: Workflow): boolean {
  return eventsOf(workflow).some(([event]) => !EVENTS.has(event));
}

function eventsOf({ root }: Workflow): [event: string, node: Node][] {
  const on = at(root, 'on');
  return on.fields.size > 0 ? [...on.fields] : textsOf(on).map((name) => [name, NOTHING]);
}

function triggerOf(event: string, row: EventRow, node: Node, repository: Repository): Trigger {
  const { defaultBranch } = repository;
  const filters = filtersOf(row.filters ? node : NOTHING);
  const typed = textsOf(at(node, 'types'));
  const types = typed.length > 0 ? typed : (row.types ?? ['']);
  const madeUp = (words: Words): SimulatedRef[] =>
    (['branch', 'tag'] as const)
      .filter((type) => words[type])
      .flatMap((type) =>
        simulatedRefs(type, namesLike(textsOf(at(node, KEYS[type])), words[type]!)),
      )
      .map((ref) => ({ ...ref, isMadeUp: true }));
  const bases = [
    defaultBranch,
    ...repository.branches,
    ...madeUp({ branch: ['1'] }).map(({ name }) => name),
  ];
  const usualBase = row.filters === 'base' ? bases.find(filters.branch) : defaultBranch;

  function runsOf(subject: SimulatedRef, base = usualBase): EventRun[] {
    const { type, name } = subject;
    const isPullRequest = row.filters === 'base' || event === 'issue_comment';
    // The default branch is neither deleted nor proposed.
    const isImpossible =
      type === 'branch' &&
      name === defaultBranch &&
      (isPullRequest || /^(create|delete)$/.test(event));
    if (!base || isImpossible || !row.about.includes(type)) return [];
    const passes =
      row.filters === 'base' ? name !== base && filters.branch(base) : filters[type](name);
    return passes
      ? types.flatMap((action) => runsFor(event, row, subject, action, base, repository))
      : [];
  }
  const unfiltered = (subject: SimulatedRef): EventRun[] =>
    runsFor(event, row, subject, types[0]!, defaultBranch, repository);
  const { startsForEveryRef = false } = row;
  const madeUpRuns = (words: Words): EventRun[] => madeUp(words).flatMap((ref) => runsOf(ref));
  return { event, node, startsForEveryRef, runsOf, unfiltered, madeUp, madeUpRuns };
}

function runsFor(
  event: string,
  row: EventRow,
  subject: SimulatedRef,
  action: string,
  base: string,
  { name: fullName, defaultBranch }: Repository,
): EventRun[] {
  const { type, name, number } = subject;
  const sha = (0x1000000 + number).toString(16).padEnd(40, 'f');
  const repository = { full_name: fullName || 'owner/repo', default_branch: defaultBranch };
  const head = { ref: name, sha, repo: repository };
  const pull = { number, draft: false, head, base: { ref: base, repo: repository } };
  const ref = fullRef(name, type);
  const defaultRef = `refs/heads/${defaultBranch}`;

  const runs = row.runs({ type, name, number, ref, sha, action, defaultRef, pull, repository });
  return runs.map(([runsOn, payload]) => {
    const context: Context = {
      eventName: event,
      payload: undefined,
      repository: repository.full_name,
      defaultBranch,
      ref: runsOn,
      refName: refName(runsOn),
      headRef: '',
      baseRef: '',
      sha,
      workspace: '.',
      env: {},
      now: number * DAY,
    };
    return { subject, pull, context: withEvent(context, event, { ...payload, repository }) };
  });
}

const KEYS = { branch: 'branches', tag: 'tags' };

/** With a filter for branches alone, no tag starts a run, and the other way round. */
function filtersOf(node: Node): Record<SimulatedRef['type'], Matcher> {
  const [branch, tag] = [filterOf(node, KEYS.branch), filterOf(node, KEYS.tag)];
  const otherwise = (): boolean => !branch && !tag;
  return { branch: branch ?? otherwise, tag: tag ?? otherwise };
}

/** The last pattern that matches decides, and one with a `!` says no. */
function filterOf(node: Node, key: string): Matcher | undefined {
  const isIgnoring = node.fields.has(`${key}-ignore`);
  if (!isIgnoring && !node.fields.has(key)) return undefined;
  const patterns = textsOf(at(node, isIgnoring ? `${key}-ignore` : key)).map((text) => ({
    says: !text.startsWith('!'),
    matches: matcherOf(text.replace(/^!/, '')),
  }));
  return (name) =>
    (patterns.findLast(({ matches }) => matches(name))?.says ?? false) !== isIgnoring;
}

/** `release/**` and the word `1.2.3` give `release/1.2.3`. */
function namesLike(patterns: string[], words: string[]): string[] {
  const names = ['*', ...patterns].flatMap((pattern) => {
    const plain = pattern.replace(/\[([^[\]])[^[\]]*\]/g, '$1').replace(/[?+\\]/g, '');
    const stars = plain.split(/\*+/).length - 1;
    const filled = words.map((word) =>
      plain.replace(/\*+(?=[^*]*$)/, () => word).replace(/\*+/g, '1'),
    );
    return stars > 0 ? filled : [plain];
  });
  return [...new Set(names)].filter((name) => !name.startsWith('!') && isRefName(name));
}
