import { valuesFor } from '../../src/library';
import { EVENTS } from '../examples/events';
import { runOf } from '../examples/runs';
import { code, merged, table } from './markdown';

export function eventTable(): string {
  const columns = ['REF', 'REF_TYPE', 'SHA_SHORT', 'PR_NUMBER'];
  const rows = EVENTS.map(([event, detail, given]) => {
    const values = valuesFor(runOf({ ...given, eventName: event }));
    const source = columns.map((column) => values[`GITHUB_SOURCE_${column}`]);
    const name = `${code(event)} ${detail.replace(/fork's$/, "fork's pull request")}`.trim();
    return [name, ...[values.GITHUB_REF, ...source].map(code)];
  });
  return table(
    ['Event', '`GITHUB_REF`', 'Source ref', 'Type', 'Commit', 'Pull request'],
    merged(rows),
  );
}

/** The events on which `GITHUB_REF` most often misleads, beside a push. */
export function commonEvents(): string {
  const shown = [
    ['push', '', 'A push'],
    ['pull_request', '', 'A pull request'],
    ['pull_request', 'merged', 'Its merge'],
    ['delete', '', 'The deletion of the branch'],
  ];
  const rows = shown.map(([eventName, detail, what]) => {
    const [, , given] = EVENTS.find((event) => event[0] === eventName && event[1] === detail)!;
    const values = valuesFor(runOf({ ...given, eventName }));
    return [what!, code(values.GITHUB_REF), code(values.GITHUB_SOURCE_REF)];
  });
  return table(['Event', '`GITHUB_REF`', '`GITHUB_SOURCE_REF`'], rows);
}
