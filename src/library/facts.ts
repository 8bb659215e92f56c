// From the run that a caller describes to what the action would know.
import { eventFacts, type Facts, readFacts } from '../facts/facts';
import type { Needs } from '../registry/needs';
import { INPUTS } from '../settings/inputs';
import { readSettings } from '../settings/settings';
import type { Context } from '../source/context';
import { pushOf, readDefaultBranch, withEvent } from '../source/described';
import { checkPayload, readEventName } from '../source/event-name';
import { sourceOf } from '../source/inputs';
import type { JsonObject } from '../support/json';
import { checkShape, type Shape } from '../support/shape';
import { WORKFLOW_WORDING } from '../support/wording';
import { trimRef } from '../transforms/ref';
import { readFileVersion } from '../versions/file-version';
import type { Release } from '../versions/release';
import { readGitFacts } from './history';
import { readTime } from './time';
import type { Run } from './types';

const RUN_SHAPE: Shape<Run> = {
  ref: ['string'],
  sha: ['string'],
  repository: ['string'],
  defaultBranch: ['string'],
  eventName: ['string'],
  payload: ['object'],
  env: ['object'],
  now: ['object', 'number', 'string'],
  tags: ['array'],
  version: ['string'],
  history: ['object'],
  inputs: ['object'],
};

const INPUTS_SHAPE: Shape = Object.fromEntries(
  Object.keys(INPUTS).map((name) => [name, ['string', 'number', 'boolean']]),
);

const INSTEAD = new Map([
  ['token', 'use the action with a token'],
  ['version-file', 'set run.version'],
]);

const WORDING = {
  ...WORKFLOW_WORDING,
  give: (input: string) => INSTEAD.get(input) ?? `set inputs["${input}"]`,
  giveDefaultBranch: 'set run.defaultBranch',
  beforeRemedy: 'To go on,',
};

/** The facts before the plan says what it needs. */
export function eventFactsOf(run: Run): Facts {
  checkShape('run', run, RUN_SHAPE);
  const { inputs = {} } = run;
  checkShape('run.inputs', inputs, INPUTS_SHAPE);
  if (inputs.token) {
    throw new Error('run.inputs: the library makes no request. Leave token out.');
  }
  const file = readVersion(run);
  const given = { ...inputs, 'version-file': inputs['version-file'] || (file && 'run.version') };
  const settings = readSettings((name) => (given as typeof inputs)[name]?.toString(), WORDING);
  const context = contextOf(run);
  return eventFacts(context, settings, sourceOf(context, settings));
}

export function withGathered(ofEvent: Facts, needs: Needs, run: Run): Facts {
  return readFacts(ofEvent, {
    file: () => readVersion(run),
    git: (facts) => readGitFacts(needs, run.history, facts),
    tags: () => readTags(run),
    shortLengths: () => undefined,
  });
}

function readVersion({ version, inputs }: Run): Release | undefined {
  if (!version && inputs?.['version-file']) {
    throw new Error('run.inputs: the library reads no version-file. Set run.version instead.');
  }
  const file = version ? readFileVersion(version.trim()) : undefined;
  if (file || !version) return file;
  throw new Error('run: version must have two to four numbers, as in 1.2.3.');
}

function readTags({ tags, history }: Run): string[] | undefined {
  return (tags ?? (history?.tags && Object.keys(history.tags)))?.map((tag: unknown) => {
    if (typeof tag !== 'string') {
      throw new Error('run: tags must be a list of tag names, as strings.');
    }
    return trimRef(tag).replace(/^refs\/tags\//, '');
  });
}

function contextOf(run: Run): Context {
  const { ref = '', sha = '', repository = '', env = {} } = run;
  const defaultBranch = readDefaultBranch(run.defaultBranch ?? '');
  const payload = run.payload as JsonObject | undefined;
  const eventName = readEventName(run.eventName || 'push', 'run.eventName');
  if (!run.eventName) checkPayload(payload, eventName, 'eventName');

  const push = pushOf({ ref, sha, repository, defaultBranch, env });
  const context = payload || eventName !== 'push' ? withEvent(push, eventName, payload) : push;
  return {
    ...context,
    defaultBranch: defaultBranch || context.defaultBranch,
    now: readTime(run.now, 'run: now'),
  };
}
