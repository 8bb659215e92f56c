import { tag } from '../../../scripts/examples/runs';
import { EQUIVALENTS, migrationAdvice } from '../../../src/images/metadata-action';
import { referencesFor } from '../../helpers/images';

test.each([
  ['type=semver,pattern={{major}}', 'Write "{major} if=highest".'],
  ['pattern=v{{ major }}.{{minor}}, type=pep440', 'Write "v{major}.{minor} if=highest".'],
  ['type=raw,value=latest,enable={{is_default_branch}}', 'Write "latest if=default".'],
  ["type=raw,value={{branch}}-{{sha}}-{{date 'YYYY'}}", 'Write "{ref}-{sha}-{date:YYYY}".'],
  ['type=raw,edge', 'Write "edge".'],
  ['type=edge,branch=dev', 'Write "edge if=branch:dev".'],
  ['type=sha,format=long', 'Write "sha-{sha}". Set short-length: 40.'],
  ['name=ghcr.io/a/b', 'Write "ghcr.io/a/b". It is a line of images.'],
  [
    'a/b,enable=false',
    'Write "a/b". For enable=: Write if= with a condition, or with the same expression.',
  ],
  ['type=match,pattern=\\d', 'It has no equivalent here. Try {release}, {component} or strip=.'],
  ['latest if=default,branch:type=x', undefined],
])('%s', (line, advice) => expect(migrationAdvice(line)).toBe(advice));

test.each(EQUIVALENTS.filter(({ ours }) => ours))(
  '$theirs is refused, and $ours is taken',
  (row) => {
    const run = tag('v1.2.3');
    expect(() => referencesFor({ tags: row.theirs }, run)).toThrow(`Write "${row.ours}".`);
    const ours = row.ours.replace(/\$\{\{.*\}\}/, 'true');
    expect(() => referencesFor({ tags: ours }, run)).not.toThrow();
  },
);
