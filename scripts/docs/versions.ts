import { nameFor, type Run } from '../../src/library';
import { branch, historyAfter, SHA, tag } from '../examples/runs';
import { code, table } from './markdown';

const VALUES = [
  ['release', 'GITHUB_SOURCE_RELEASE', "The version in the run's git tag"],
  ['version', '', 'The same, if it starts like `v1.2.3`'],
  ['current', 'GITHUB_CURRENT_VERSION', 'The last release'],
  ['next', 'GITHUB_NEXT_VERSION', 'The version after that'],
  ['build', 'GITHUB_BUILD_VERSION', "This commit's own version"],
] as const;

/** The five values that are versions, side by side. */
export function versionValues(): string {
  const [history, inputs] = [historyAfter('v1.2.3', 3), { 'version-from': 'history' }];
  const released = (name: string): Run =>
    tag(name, { inputs, history: { ...history, tags: { ...history.tags, [name]: SHA } } });
  const runs = [branch('main', { inputs, history }), released('v1.3.0'), released('release-2.0.0')];
  const rows = VALUES.map(([name, variable, meaning]) => [
    code(`{${name}}`),
    variable ? code(variable) : '_none_',
    meaning,
    ...runs.map((run) => code(nameFor(`semver {${name}} optional`, run))),
  ]);
  const columns = [
    '`main`, three commits after `v1.2.3`',
    'Git tag `v1.3.0`',
    'Git tag `release-2.0.0`',
  ];
  return table(['Placeholder', 'Variable', 'Meaning', ...columns], rows);
}
