import { noteOnMissingRef, remedyForMissingCommit, tagRemedy } from '../../../src/facts/remedies';
import { ownRef, UNKNOWN } from '../../../src/source/source';
import { stepOf } from '../../helpers/step';

/** A push's facts, with another source and event. */
function factsOf(source, { event = 'push', payload = {}, inputs = {} } = {}) {
  const { facts } = stepOf({ inputs });
  const context = { ...facts.context, eventName: event, payload: payload ?? undefined };
  return { ...facts, context, source: { ...UNKNOWN, ...source } };
}

const PULL = { inPullRequest: true, prNumber: '77' };
const TOKEN = 'pass the token input, with "pull-requests: read"';
const ONLY_NUMBER =
  "The source's ref is empty, because only the number of pull request 77 is known";
const EITHER = 'pass the source-ref input, or pass the source-pr input';
const OWNERLESS = { ...PULL, ref: 'a', isOwnerUnknown: true };
const NAMES = 'Names made from {ref} are empty, because';
const AFTER = (event) => ({ event: 'workflow_run', payload: { workflow_run: { event } } });

test.each([
  [{}, { payload: null }, "The source's ref is empty, because there is no event payload", EITHER],
  [
    {},
    { event: 'status', payload: { workflow_run: { event: 'push' } } },
    `The source's ref is empty, because this "status" event names no single branch or tag`,
    EITHER,
  ],
  [
    {},
    AFTER('delete'),
    `The source's ref is empty, because a run after a "delete" event does not say what that was about`,
    EITHER,
  ],
  [PULL, { event: 'issue_comment' }, ONLY_NUMBER, TOKEN],
  [PULL, { inputs: { 'source-pr': '77' } }, ONLY_NUMBER, TOKEN],
  [PULL, AFTER('pull_request'), ONLY_NUMBER, `pass the source-pr input and ${TOKEN}`],
  [PULL, { inputs: { token: 'a' } }, ONLY_NUMBER, 'pass the source-pr input'],
  [
    { ...OWNERLESS, prNumber: '' },
    AFTER('pull_request_review'),
    `${NAMES} a run after a review does not say whether the branch is a fork's`,
    TOKEN,
  ],
  [
    { ...OWNERLESS, prNumber: '' },
    {},
    `${NAMES} a run after a review does not say whether the branch is a fork's`,
    `pass the source-pr input and ${TOKEN}`,
  ],
  [
    { ...OWNERLESS, isFork: true },
    {},
    `${NAMES} the payload does not say who owned the fork`,
    'use {id}',
  ],
  [
    { ...OWNERLESS, isFork: true, prNumber: '' },
    {},
    `${NAMES} the payload does not say who owned the fork`,
    'pass the source-pr input and use {id}',
  ],
])('the log says why the ref is missing, and how to name it (%#)', (source, run, why, remedy) => {
  expect(noteOnMissingRef(factsOf(source, run))).toEqual([`${why}. To name it, ${remedy}.`]);
});

test('a known ref gets no note', () => {
  expect(noteOnMissingRef(factsOf(ownRef('a', 'branch', '')))).toEqual([]);
});

test.each([
  [true, 'use another line for a deletion, which has no commit'],
  [false, 'pass the source-sha input, since this event names no commit'],
])('a missing commit, if isDeleted is %s', (isDeleted, remedy) => {
  expect(remedyForMissingCommit(factsOf({ isDeleted }))).toBe(remedy);
});

test("another component's release is told apart from a run with no release", () => {
  const remedyOn = (source) =>
    tagRemedy('push a tag')(factsOf(source, { inputs: { component: 'api' } }));
  expect([remedyOn(ownRef('web/v1.0.0', 'tag', '')), remedyOn({})]).toEqual([
    'give the line if=stable,prerelease, since "web/v1.0.0" is not a release of this component',
    'push a tag',
  ]);
});
