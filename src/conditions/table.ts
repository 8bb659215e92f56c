// What `if=` takes. The docs' table is generated from these rows.
import {
  type EventFacts,
  type Facts,
  headOf,
  isLiveStableRelease,
  type Need,
  releaseOfStep,
} from '../facts/facts';
import { defaultBranchOf } from '../source/context';
import { memoizeEach, memoizeLast } from '../support/memoize';
import type { Matcher } from '../transforms/pattern';
import { type History, tipsOf, withAncestors } from '../history/graph';
import { eventFault } from './event-names';

/** Undefined means that the event cannot tell, which is not the same as false. */
export type Answer = boolean | undefined;

/** One thing that the run may be about. A `workflow_run` after a push has two: a branch and a tag. */
export interface Case<Known extends EventFacts = Facts> {
  /** `branch` and `tag` are this repository's, outside a pull request. */
  kind: 'branch' | 'tag' | 'pullRequest' | 'fork' | 'unknown';
  /** The run's facts, as they would be if the event had named this case. */
  facts: Known;
  /** The event does not tell a branch from a tag. */
  isTypeUnknown: boolean;
}

/** What a condition knows of its line. */
interface LineDetails {
  pattern: Matcher | undefined;
  /** Only called for a stable release that is not being deleted. */
  isHighest: () => Answer;
}

const BRANCHES = ['defaultBranch', 'otherBranch'] as const;
const TAGS = ['stable', 'prerelease', 'otherTag'] as const;
export const RUN_KINDS = [...BRANCHES, ...TAGS, 'pullRequest', 'other'] as const;

/** Every run is of exactly one of these kinds. */
export type RunKind = (typeof RUN_KINDS)[number];

export interface Argument {
  /** For the docs. */
  name: 'PATTERN' | 'NAME';
  /** Without one, the argument may be left out. */
  example?: string;
  /** What to write instead of this text. Empty if it is valid. Without this, the text is a pattern. */
  fault?: (text: string) => string;
}

/** A row gets the gathered facts only if it names its `needs`. */
export type Condition = Traits &
  (
    | { holds: (now: Case<EventFacts>, asked: LineDetails) => Answer; needs?: undefined }
    | { holds: (now: Case, asked: LineDetails) => Answer; needs: [Need, ...Need[]] }
  );

interface Traits {
  description: string;
  /** What may follow a colon. */
  argument?: Argument;
  /** The runs for which it can be true. */
  runs: readonly RunKind[];
  /** Without a pattern, it is true for every one of those runs. */
  isTrueForAll?: true;
  /** It has an answer even if the event names no branch or tag. */
  needsNoRef?: true;
}

export const CONDITIONS = {
  default: {
    description: 'The default branch, but not in a pull request',
    holds: (now) => {
      const name = defaultBranchOf(now.facts.context);
      return mayBe('branch', now) && (name ? now.facts.source.ref === name : undefined);
    },
    runs: ['defaultBranch'],
    isTrueForAll: true,
  },
  branch: refOfType('branch', 'A branch of this repository, but not in a pull request'),
  tag: refOfType('tag', 'A git tag of this repository'),
  pr: {
    description: 'A pull request or a merge group',
    holds: ({ kind }) => kind === 'pullRequest',
    runs: ['pullRequest'],
    isTrueForAll: true,
  },
  stable: {
    description: 'A stable [release](versions.md#which-git-tags-are-releases)',
    holds: ({ facts }) => releaseOfStep(facts)?.isStable === true,
    runs: ['stable'],
    isTrueForAll: true,
  },
  prerelease: {
    description: 'A prerelease, such as `v2.0.0-rc.1`',
    holds: ({ facts }) => releaseOfStep(facts)?.isStable === false,
    runs: ['prerelease'],
    isTrueForAll: true,
  },
  highest: {
    description:
      'A stable release, unless [a higher one](#the-highest-release) gets the same name from the line',
    holds: ({ facts }: Case, { isHighest }: LineDetails) =>
      isLiveStableRelease(facts) && isHighest(),
    needs: ['tags'],
    runs: ['stable'],
  },
  on: {
    description:
      'A commit that is part of such a branch. It needs [the history](versions.md#where-the-history-comes-from).',
    holds: ({ facts }: Case, { pattern }: LineDetails) => isOnBranch(facts, pattern!),
    argument: { name: 'PATTERN', example: 'main' },
    needs: ['history', 'allCommits'],
    needsNoRef: true,
    runs: RUN_KINDS,
  },
  tip: {
    description:
      'A commit that is still the newest of its branch or pull request on the server, or that its git tag still points at. It needs `token`.',
    holds: ({ facts }: Case) => !facts.source.isDeleted && facts.git.isTip,
    needs: ['tip'],
    needsNoRef: true,
    runs: RUN_KINDS,
  },
  event: {
    description: 'A workflow that this event started, as in `event:schedule`',
    holds: ({ facts }, { pattern }) => pattern!(facts.context.eventName),
    argument: { name: 'NAME', example: 'schedule', fault: eventFault },
    needsNoRef: true,
    runs: RUN_KINDS,
  },
  true: {
    description: 'Always. Use it through an expression: `if=${{ inputs.deploy }}`.',
    holds: () => true,
    needsNoRef: true,
    runs: RUN_KINDS,
  },
  false: {
    description: 'Never. An expression gives it.',
    holds: () => false,
    needsNoRef: true,
    runs: [],
  },
} satisfies Record<string, Condition>;

function refOfType(type: 'branch' | 'tag', description: string): Condition {
  return {
    description,
    holds: (now, { pattern }) => {
      const { release, source } = now.facts;
      if (type === 'tag' && release) return pattern?.(release.tag) ?? true;
      return pattern ? mayBe(type, now) && pattern(source.ref) : now.kind === type;
    },
    argument: { name: 'PATTERN' },
    runs: type === 'tag' ? TAGS : BRANCHES,
    isTrueForAll: true,
  };
}

/** If the event does not tell a branch from a tag, `default` and patterns go by the name alone. */
function mayBe(type: 'branch' | 'tag', { kind, isTypeUnknown }: Case<EventFacts>): boolean {
  return kind === type || isTypeUnknown;
}

function isOnBranch(facts: Facts, pattern: Matcher): Answer {
  if (facts.source.isDeleted) return false;
  const head = headOf(facts);
  return head && commitsOn(facts.git.history!)(pattern).has(head);
}

/** `if=highest` asks about every higher release. */
const commitsOn = memoizeLast((history: History) =>
  memoizeEach((pattern: Matcher) => withAncestors(tipsOf(history, pattern))),
);
