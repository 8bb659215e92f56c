import { nameFor } from '../../src/library';
import { rulesOf, type Target } from '../../src/names/target';
import { TARGETS } from '../../src/names/targets';
import { OTHER_SERVICES } from '../../src/names/targets/other-services';
import { groupBy } from '../../src/support/maps';
import { JUDGES } from '../conformance/judges';
import { branch, exampleLine, tag } from '../examples/runs';
import { code, merged, table } from './markdown';

export function judges(): string {
  const rows = [...TARGETS.keys()].flatMap((name) => {
    const tools = JUDGES.filter(({ target }) => target === name).map(({ tool }) => tool);
    return tools.length > 0 ? [[code(name), tools.join(', ')]] : [];
  });
  return table(['Target', 'Checked by'], merged(rows));
}

function charactersOf({ capitals, punctuation }: Target): string {
  return code(`${capitals === 'anywhere' ? 'A-Z ' : ''}a-z 0-9 ${punctuation}`.trim());
}

export function overview(): string {
  const rows = [...TARGETS].map(([name, target]) => [
    code(name),
    target.usedFor,
    `${target.min ?? 1}–${target.max}`,
    charactersOf(target),
    code(nameFor(exampleLine(name), branch('42/Fix_it'))),
  ]);
  return table(['Target', 'For', 'Length', 'Characters', 'Branch `42/Fix_it`'], rows);
}

export function otherServices(): string {
  const rows = [...OTHER_SERVICES].map((pair) => pair.map(code));
  return table(['Service', 'Write'], rows);
}

const VERSION_LINES = [
  'semver 1.4.0-{ref}.{run}',
  'pep440 1.4.0.dev{run}+{ref}',
  'deb-version 1.4.0~{ref}.{run}',
  'rpm-version 1.4.0~{ref}.{run}',
];

export function versions(): string {
  const rows = VERSION_LINES.map((line) => {
    const released = (name: string) => nameFor(line.replace(/ .*/, ' {release}'), tag(name));
    return [line, nameFor(line, branch('fix/a')), released('v1.4.0-rc.1'), released('v1.4')].map(
      code,
    );
  });
  const header = ['Line', 'Run 42 of `fix/a`', '`{release}` of `v1.4.0-rc.1`', 'of `v1.4`'];
  return table(header, rows);
}

/** Branches that meet the target's own rules. */
const HARD_CASES: Record<string, string[]> = {
  'docker-tag': ['-wip'],
  'docker-image': ['a_-b'],
  'k8s-name': ['default'],
  'helm-release': ['no'],
  'dns-label': ['ui--kit'],
  'firebase-channel': ['live'],
  's3-bucket': ['a', '10.0.0.1'],
  'aws-load-balancer': ['internal-api'],
  'aws-lambda': ['4821'],
  'azure-static-env': ['prod'],
  'gcs-bucket': ['google-login'],
  postgres: ['select', 'pg_x'],
  mysql: ['release'],
  semver: ['1.02'],
  'npm-tag': ['v4', 'latest'],
  filename: ['Aux', '$(id)'],
};

function rulesInWords(target: Target): string[] {
  const extras = [
    target.capitals === 'template' && 'capitals',
    target.templateOnly?.includes(' ') && 'spaces',
    target.templateOnly && code(target.templateOnly.trim()),
  ].filter(Boolean);
  // The first table has the lengths.
  const rules = rulesOf(target)
    .map(({ must }) => must)
    .filter((must) => !must.startsWith('has at least'));
  return extras.length > 0
    ? [...rules, `may also have ${extras.join(' and ')} in its template`]
    : rules;
}

/** A rule that this many targets have is listed once. */
const COMMON = 4;

export function rules(): string {
  const pairs = [...TARGETS].flatMap(([name, target]) =>
    rulesInWords(target).map((rule) => ({ name, rule })),
  );
  const common = new Map(
    [...groupBy(pairs, ({ rule }) => rule)].filter(([, all]) => all.length >= COMMON),
  );
  const shared = [...common].map(([rule, all]) => [
    rule,
    all.map(({ name }) => code(name)).join(', '),
  ]);
  const own = [
    ...groupBy(
      pairs.filter(({ rule }) => !common.has(rule)),
      ({ name }) => name,
    ),
  ].map(([name, all]) => [
    code(name),
    all.map(({ rule }) => rule).join('<br>') + examplesFor(name),
  ]);
  return [
    table(['A valid name', 'Targets'], merged(shared)),
    table(['Target', 'A valid name also'], merged(own)),
  ].join('\n\n');
}

function examplesFor(name: string): string {
  const examples = (HARD_CASES[name] ?? []).map(
    (ref) => `<br>${code(ref)} gives ${code(nameFor(exampleLine(name), branch(ref)))}`,
  );
  return examples.join('');
}
