import { whyNoRef } from '../../../src/facts/reasons';
import { UNKNOWN } from '../../../src/source/source';
import { stepOf } from '../../helpers/step';

/** A push's facts, with another source and event. */
function factsOf(source, { event = 'push', payload = {}, inputs = {} } = {}) {
  const { facts } = stepOf({ inputs });
  const context = { ...facts.context, eventName: event, payload: payload ?? undefined };
  return { ...facts, context, source: { ...UNKNOWN, ...source } };
}

const PULL = { inPullRequest: true, prNumber: '77' };
const TOKEN = 'pass the token input, with "pull-requests: read"';
const ONLY_NUMBER = 'only the number of pull request 77 is known';
const EITHER = 'pass the source-ref input, or pass the source-pr input';
const OWNERLESS = { ...PULL, ref: 'a', isOwnerUnknown: true };
const AFTER = (event) => ({ event: 'workflow_run', payload: { workflow_run: { event } } });

test.each([
  [{}, { payload: null }, 'there is no event payload', EITHER],
  [
    {},
    { event: 'status', payload: { workflow_run: { event: 'push' } } },
    `this "status" event names no single branch or tag`,
    EITHER,
  ],
  [{}, AFTER('delete'), `a run after a "delete" event does not say what that was about`, EITHER],
  [PULL, { event: 'issue_comment' }, ONLY_NUMBER, TOKEN],
  [PULL, { inputs: { 'source-pr': '77' } }, ONLY_NUMBER, TOKEN],
  [PULL, AFTER('pull_request'), ONLY_NUMBER, `pass the source-pr input and ${TOKEN}`],
  [PULL, { inputs: { token: 'a' } }, ONLY_NUMBER, 'pass the source-pr input'],
  [
    { ...OWNERLESS, prNumber: '' },
    AFTER('pull_request_review'),
    `a run after a review does not say whether the branch is a fork's`,
    TOKEN,
  ],
  [
    { ...OWNERLESS, prNumber: '' },
    {},
    `a run after a review does not say whether the branch is a fork's`,
    `pass the source-pr input and ${TOKEN}`,
  ],
  [{ ...OWNERLESS, isFork: true }, {}, `the payload does not say who owned the fork`, 'use {id}'],
  [
    { ...OWNERLESS, isFork: true, prNumber: '' },
    {},
    `the payload does not say who owned the fork`,
    'pass the source-pr input and use {id}',
  ],
])('why the ref is missing, and how to name it (%#)', (source, run, because, remedy) => {
  expect(whyNoRef(factsOf(source, run))).toMatchObject({ because, remedy });
});
