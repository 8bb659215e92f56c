import examples from '@octokit/webhooks-examples';
import fc from 'fast-check';
import { check } from '../../helpers/property';
import { contextOf, sourceLine } from '../../helpers/source';

const RUNNER = { GITHUB_REF: 'refs/heads/runner' };
const FROM_RUNNER = 'runner branch ab1cd3e - false false';
const CHANGES = 'changes branch ec26c3e 2 false false';
const QUEUE = 'gh-readonly-queue/main/pr-104-929f8209d40f77f4abc622a499c93a83babdbe64';
const DELETED_TAG = 'simple-tag tag - - false false';

/** For each event, how many of its real payloads give each source. */
const EXPECTED = {
  pull_request: { [CHANGES]: 29 },
  pull_request_review: { [CHANGES]: 4 },
  pull_request_review_comment: { [CHANGES]: 5 },
  push: { [FROM_RUNNER]: 3, [DELETED_TAG]: 4 },
  delete: { [DELETED_TAG]: 4 },
  release: { '0.0.1 tag ab1cd3e - false false': 13 },
  merge_group: { [`${QUEUE} branch 2ffea6d 104 false false`]: 2 },
  workflow_run: { 'main - 5779607 - true false': 1, 'master - 3484a3f - false true': 4 },
  check_run: {
    [CHANGES]: 6,
    'miniak/event-process-id branch 5bd5f19 26764 false false': 1,
    'master - d6fde92 - false true': 2,
  },
  check_suite: {
    [CHANGES]: 5,
    'main - ec26c3e - false true': 1,
    'master - f95f852 - false true': 3,
  },
  deployment: { 'master - f95f852 - false true': 3, 'gh-pages - f95f852 - false false': 1 },
  deployment_status: { 'master - f95f852 - false true': 4 },
  status: { '- - 6113728 - - false': 4 },
};

test.each(examples)('every real $name payload', ({ name, examples: payloads }) => {
  const counts = {};
  for (const payload of payloads) {
    const line = sourceLine(contextOf(name, payload, RUNNER));
    counts[line] = (counts[line] ?? 0) + 1;
  }
  expect(counts).toEqual(EXPECTED[name] ?? { [FROM_RUNNER]: payloads.length });
});

/** Replaces about one field in `rarity`, at any depth. */
function damage(json, random, rarity) {
  if (random.next().value % rarity === 0) {
    return [undefined, null, 7, 1.5, true, [], [null], {}, ''][random.next().value % 9];
  }
  if (Array.isArray(json)) return json.map((item) => damage(item, random, rarity));
  if (typeof json !== 'object' || json === null) return json;
  return Object.fromEntries(Object.entries(json).map(([k, v]) => [k, damage(v, random, rarity)]));
}

test.each(Object.keys(EXPECTED).filter((name) => name !== 'push'))(
  'a damaged %s payload gives its own ref or none',
  (event) => {
    const payloads = fc.constantFrom(...examples.find(({ name }) => name === event).examples);
    const refOf = (payload) => sourceLine(contextOf(event, payload, RUNNER)).split(' ')[0];
    check(
      fc.property(payloads, fc.infiniteStream(fc.noBias(fc.nat())), (payload, random) => {
        expect(['-', refOf(payload)]).toContain(refOf(damage(payload, random, 6)));
      }),
      60,
    );
  },
);
