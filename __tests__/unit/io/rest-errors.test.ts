import { explainFailure, isTransient } from '../../../src/io/rest-errors';
import { WORKFLOW_WORDING } from '../../../src/support/wording';

const answer = (status, headers = {}, message = '') =>
  Object.assign(new Error(message), { status, response: { status, headers, data: { message } } });
const explain = (error, timedOut = false) =>
  explainFailure(error, timedOut, 'SECRET', 'contents: read', WORKFLOW_WORDING);
const SPENT = { 'x-ratelimit-remaining': '0' };

test.each([
  [new Error('SECRET was refused'), 'There was no usable answer: *** was refused. Check the proxy'],
  [answer(401), 'does not accept the token (401)'],
  [answer(404, { 'retry-after': '5' }), '"not found" (404)'],
  [answer(409), 'The repository is empty'],
  [answer(502), '"bad gateway" (502). That happens when an answer takes too long'],
  [answer(504), '"gateway timeout" (504). That happens'],
  [answer(500), 'keeps giving a server error (500)'],
  [answer(418), 'GitHub answered with status 418. Check the proxy'],
  [answer(403), 'GitHub denies access (403). Add "contents: read" to'],
  [answer(403, {}, 'SECRET needs SSO'), 'denies access (403): "*** needs SSO". Add'],
  [answer(403, {}, 'Rate limit exceeded'), 'is reached (403). Re-run the job in a minute.'],
  [answer(429), 'is reached (429). Re-run the job in a minute.'],
  [answer(429, { 'retry-after': '30' }), 'Re-run the job in 30 seconds.'],
  [answer(429, { 'retry-after': '25 Dec 2026' }), 'Re-run the job in a minute.'],
  [answer(403, { ...SPENT, 'x-ratelimit-reset': '86400' }), 'job after 1970-01-02T00:00:00.000Z.'],
  [answer(403, { ...SPENT, 'x-ratelimit-reset': '9'.repeat(20) }), 'Re-run the job later.'],
])('failure %#', (error, words) => expect(explain(error)).toContain(words));

test('a time-out says so, whatever the error is', () => {
  expect(explain(answer(401), true)).toMatch(/^It timed out after 15 seconds\. Check/);
});

test('only a 5xx is tried again', () => {
  expect([404, 499, 500, 503].map((status) => isTransient(answer(status)))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});
