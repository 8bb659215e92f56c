import { ATTRIBUTES, EQUIVALENTS, FLAVOR } from '../../src/images/metadata-action';
import { DEFAULT_TAGS } from '../../src/images/read';
import { branch, HEAD_SHA, pullRequest, tag } from '../examples/runs';
import { imageTagsTable } from './how-to';
import { code, table } from './markdown';

export function defaultTags(): string {
  return ['```text', ...DEFAULT_TAGS, '```'].join('\n');
}

const atHead = { sha: HEAD_SHA };

export const imageTags = imageTagsTable(
  ['A push of `main`', branch('main', atHead)],
  ['A push of a branch called `latest`', branch('latest', atHead)],
  ['Pull request 77', pullRequest('feat/x')],
  ['The git tag `v0.9.0`, the first release', tag('v0.9.0', atHead)],
  ['The git tag `v2.0.0-rc.1`', tag('v2.0.0-rc.1', atHead)],
  ['The git tag `v2.0.0`', tag('v2.0.0', atHead)],
  ['The git tag `v1.4.2`, after `v2.0.0`', tag('v1.4.2', { ...atHead, tags: ['v2.0.0'] })],
);

export function metadataAction(): string {
  const types = EQUIVALENTS.map(({ theirs, ours, note = '' }) => [
    code(theirs),
    `${ours ? code(ours) : 'No equivalent.'}${ours && note ? '.' : ''} ${note}`,
  ]);
  const attributes = Object.entries(ATTRIBUTES).map(([key, advice]) => [code(`${key}=`), advice]);
  return table(['There', 'Here'], [...types, ...attributes, ['The `flavor` input', FLAVOR]]);
}
