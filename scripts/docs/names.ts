import { nameFor, type Run } from '../../src/library';
import {
  environmentPlaceholder,
  type Placeholder,
  PLACEHOLDERS,
  quotedPlaceholder,
} from '../../src/lines/placeholders';
import { runnerContext } from '../../src/source/context';
import { messageOf } from '../../src/support/text';
import { evaluateStep } from '../examples/evaluate';
import { branch, pullRequest, tag } from '../examples/runs';
import { code, table } from './markdown';

export function placeholders(): string {
  const all = Object.entries<Placeholder>({
    ...PLACEHOLDERS,
    'env.NAME': environmentPlaceholder('NAME'),
    "…|'text'": quotedPlaceholder('text'),
  });
  const rows = all.flatMap(([name, { description, argument }]) => [
    [code(`{${name}}`), description],
    ...(argument ? [[code(`{${name}:${argument.example}}`), argument.description]] : []),
  ]);
  return table(['Placeholder', 'Value'], rows);
}

const BAD_LINES = [
  'HOST dns-label {ref}',
  'HOST = dns-lable {ref}',
  'HOST = dns-label {branch}',
  'HOST = dns-label $STAGE-{ref}',
  'HOST = dns-label my_app-{ref}',
  'HOST = dns-label -{ref}',
  'HOST = dns-label preview-{ref} max=12',
  'HOST = dns-label pr-{pr}',
  'REF_SLUG = dns-label {ref}',
];

export function errors(): string {
  const rows = BAD_LINES.map((line) => [code(line), errorFor(line)]);
  return table(['Line', 'Error, after "Input names, line 1:"'], rows);
}

/** In the action's words, which are not always the library's. */
function errorFor(names: string): string {
  const context = runnerContext({ GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' }, {});
  try {
    const { error } = evaluateStep({ names }, context);
    if (error) throw error;
  } catch (error) {
    return messageOf(error)
      .replace('Input names, line 1: ', '')
      .replace(/ The \w+ are .*/, ' …');
  }
  throw new Error(`The docs show "${names}" as an error, but it is none.`);
}

/** The run is a push of the source, unless it is given. */
type Example = [line: string, source: string, run?: Run];

const FITTING: Example[] = [
  ['dns-label {ref}', 'feat/Login'],
  ['dns-label {ref}', 'configuração'],
  ['dns-label {ref}', 'ui--kit'],
  ['k8s-name {ref}', '4821-fix'],
  ['k8s-name web-{ref}', '4821-fix'],
  ['postgres {ref}', 'select'],
  ['postgres {ref}', 'pg_x'],
  ['helm-release web-{ref}-db max=30', 'feat/a-much-longer-branch-name'],
  ['dns-label {repo}-{ref} hash=always', 'main'],
  ['azure-storage {ref}', 'fix-windows'],
  ['semver {version|ref}', 'main'],
];

const OPTIONS: Example[] = [
  ['dns-label {ref} hash=changed', 'fix-a'],
  ['dns-label {ref} hash=changed', 'fix/a'],
  ['dns-label {ref} hash=always', 'fix-a'],
  ['dns-label {ref} max=20', 'feat/a-much-longer-branch-name'],
  ['dns-label {ref} strip=feature/,release/', 'feature/login'],
  ['docker-tag {ref} punctuation=_', 'feat/new-login'],
  ['docker-tag {release} optional', 'main'],
  ['dns-label {ticket|ref}', 'feature/ABC-123-login'],
];

const LOOK_ALIKES: Example[] = [
  ['k8s-name {ref}', 'main'],
  ['k8s-name {ref}', 'Main'],
  ['k8s-name {ref}', 'refs/tags/main', tag('main')],
  ['k8s-name {ref}', 'mallory:main', pullRequest('main', 'mallory')],
  ['docker-tag {release|ref}', 'refs/tags/v1.2.3', tag('v1.2.3')],
  ['docker-tag {release|ref}', '1.2.3'],
  ['dns-label {id}', 'refs/pull/77/merge', pullRequest('feat/x')],
  ['dns-label {id}', 'pr-77'],
];

function examples(cases: Example[]): string {
  const rows = cases.map(([line, source, run = branch(source)]) =>
    [line, source, nameFor(line, run)].map(code),
  );
  return table(['Line', 'Branch or ref in `Acme/Web.App`', 'Name'], rows);
}

export const fitting = () => examples(FITTING);
export const options = () => examples(OPTIONS);
export const lookAlikes = () => examples(LOOK_ALIKES);
