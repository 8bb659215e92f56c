import { nameFor, type Run } from '../../src/library';
import {
  environmentPlaceholder,
  type Placeholder,
  PLACEHOLDERS,
  quotedPlaceholder,
} from '../../src/lines/placeholders';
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

/** The run is a push of the source, unless it is given. */
type Example = [line: string, source: string, run?: Run];

const FITTING: Example[] = [
  ['dns-label {ref}', 'configuração'],
  ['k8s-name {ref}', '4821-fix'],
  ['k8s-name web-{ref}', '4821-fix'],
  ['postgres {ref}', 'select'],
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
  ['dns-label {ref} hyphens=single', 'fix/#12--a'],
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
