import { nameFor, valuesFor } from '../../src/library';
import { branch, pullRequest, tag } from '../examples/runs';
import { code, table } from './markdown';

/** What most people want: each value, with what it is made from. */
export function headline(): string {
  const [onBranch, onTag] = [valuesFor(branch('feat/New_Login')), valuesFor(tag('v1.2.3'))];
  const ofBranch = `The branch ${code(onBranch.GITHUB_SOURCE_REF)}`;
  const rows = (
    [
      ['SOURCE_REF_SLUG', ofBranch, onBranch],
      ['SOURCE_REF_SLUG_URL', 'The same branch', onBranch],
      ['SOURCE_SHA_SHORT', 'The commit', onBranch],
      ['SOURCE_RELEASE', `The git tag ${code(onTag.GITHUB_SOURCE_REF)}`, onTag],
      ['REPOSITORY_DOCKER_IMAGE', `The repository ${code(onTag.GITHUB_REPOSITORY)}`, onTag],
    ] as const
  ).map(([name, from, values]) => [
    code(`GITHUB_${name}`),
    code(name.toLowerCase()),
    from,
    code(values[`GITHUB_${name}`]),
  ]);
  return table(['Variable', 'Output', 'Made from', 'Value'], rows);
}

export function slugOrName(): string {
  const cases = [
    ['`fix-a`', branch('fix-a'), 'Nothing'],
    ['`fix/a`', branch('fix/a'), 'It overwrites `fix-a`'],
    ['`4821-fix`', branch('4821-fix'), 'A Service must start with a letter'],
    ['`修复`', branch('修复'), 'It is empty'],
    ["A fork's `main`", pullRequest('main', 'mallory'), 'It overwrites production'],
  ] as const;
  const rows = cases.map(([source, run, fault]) => [
    source,
    code(valuesFor(run).GITHUB_SOURCE_REF_SLUG_URL),
    fault,
    code(nameFor('k8s-name {ref} hash=changed', run)),
  ]);
  return table(['Branch', 'Slug', 'What is wrong with the slug', 'Name'], rows);
}
