import { checkPayload, readEventName } from '../../../src/source/event-name';

test.each([
  [' Pull-Request ', 'pull_request'],
  ['schedule', 'schedule'],
  ['pull', 'pull'],
])('%j is the event %s', (typed, name) => {
  expect(readEventName(typed, 'event')).toBe(name);
});

test.each([
  ['pusg', 'push'],
  ['deleet', 'delete'],
])('%s is a slip for %s', (typed, name) => {
  expect(() => readEventName(typed, 'event')).toThrow(`Did you mean "${name}"?`);
});

test.each(
  [
    [{ deployment: {} }, 'deployment', 'deployment_status'],
    [{ pull_request: {} }, 'pull_request', 'pull_request_review'],
    [{ ref_type: 'tag' }, 'delete', 'create'],
    [{ issue: { pull_request: {} } }, 'issue_comment'],
    [{ client_payload: { pull_request: {} } }, 'repository_dispatch'],
    [{ branches: [] }, 'status'],
    ...['workflow_run', 'merge_group', 'release', 'check_run', 'check_suite'].map((event) => [
      { [event]: {} },
      event,
    ]),
  ].map(([payload, ...events]) => [payload, events]),
)('%j is the payload of %s', (payload, events) => {
  expect(() => checkPayload(payload, 'push', 'it')).toThrow(`such as ${events[0]}.`);
  for (const event of events) expect(() => checkPayload(payload, event, 'it')).not.toThrow();
});
