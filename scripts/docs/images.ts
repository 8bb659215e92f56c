import { ATTRIBUTES, EQUIVALENTS, FLAVOR } from '../../src/images/metadata-action';
import { DEFAULT_TAGS } from '../../src/images/read';
import { valuesFor } from '../../src/library';
import { branch, HEAD_SHA, pullRequest, tag } from '../examples/runs';
import { code, table } from './markdown';

export function defaultTags(): string {
  return ['```text', ...DEFAULT_TAGS, '```'].join('\n');
}

export function imageTags(): string {
  const cases = [
    ['A push of `main`', branch('main')],
    ['A push of a branch called `latest`', branch('latest')],
    ['Pull request 77', pullRequest('feat/x')],
    ['The git tag `v0.9.0`, the first release', tag('v0.9.0')],
    ['The git tag `v2.0.0-rc.1`', tag('v2.0.0-rc.1')],
    ['The git tag `v2.0.0`', tag('v2.0.0')],
    ['The git tag `v1.4.2`, after `v2.0.0`', tag('v1.4.2', { tags: ['v2.0.0'] })],
  ] as const;
  const rows = cases.map(([what, run]) => {
    const values = valuesFor({ tags: [], ...run, sha: HEAD_SHA, inputs: { images: 'app' } });
    const tags = values.GITHUB_DOCKER_TAGS!.replaceAll('app:', '').split('\n');
    return [what, tags.map(code).join(', ')];
  });
  return table(['Run', 'Image tags'], rows);
}

export function metadataAction(): string {
  const types = EQUIVALENTS.map(({ theirs, ours, note = '' }) => [
    code(theirs),
    `${ours ? code(ours) : 'No equivalent.'}${ours && note ? '.' : ''} ${note}`,
  ]);
  const attributes = Object.entries(ATTRIBUTES).map(([key, advice]) => [code(`${key}=`), advice]);
  return table(['There', 'Here'], [...types, ...attributes, ['The `flavor` input', FLAVOR]]);
}
