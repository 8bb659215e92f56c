// An event that is misspelt or left out would be read as a push, and get the wrong branch's names.
import { distance } from 'fastest-levenshtein';
import { at, type JsonObject } from '../support/json';
import { quote } from '../support/text';
import { RESOLVERS } from './events';
import { PULL_REQUEST_EVENTS } from './pull-request';

/** A field of a payload, and the only events that have it. The first match is used. */
const IDENTIFYING_FIELDS: [field: string, events: string[]][] = [
  ['deployment', ['deployment', 'deployment_status']],
  ['pull_request', PULL_REQUEST_EVENTS],
  ['ref_type', ['delete', 'create']],
  ['issue.pull_request', ['issue_comment']],
  ['client_payload.pull_request', ['repository_dispatch']],
  ['branches', ['status']],
  ...['workflow_run', 'merge_group', 'release', 'check_run', 'check_suite'].map(
    (event): [string, string[]] => [event, [event]],
  ),
];

/** `where` is the flag or field that holds it. Events that are unknown here are let through. */
export function readEventName(typed: string, where: string): string {
  const name = typed.trim().toLowerCase().replaceAll('-', '_');
  const isNear = (event: string): boolean => distance(name, event) <= (event.length > 4 ? 2 : 1);
  const meant = !RESOLVERS.has(name) && [...RESOLVERS.keys()].find(isNear);
  if (meant) throw new Error(`${where}: unknown event ${quote(typed)}. Did you mean "${meant}"?`);
  return name;
}

/** For a payload that came without an event's name, and would be read as `assumed`. */
export function checkPayload(
  payload: JsonObject | undefined,
  assumed: string,
  where: string,
): void {
  const [, events] = IDENTIFYING_FIELDS.find(([field]) => at(payload, field)) ?? [];
  if (!events || events.includes(assumed)) return;
  throw new Error(
    `The payload is not that of a ${quote(assumed)} event. Give ${where} too, such as ${events[0]}.`,
  );
}
