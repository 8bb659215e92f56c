import { valuesFor } from '../../src/library';
import { SLUGS } from '../../src/registry/variants';
import { INPUTS } from '../../src/settings/inputs';
import { outputName } from '../../src/transforms/prefix';
import { HEAD_SHA, historyAfter, pullRequest, runOf, tag } from '../examples/runs';
import { ALL_ENTRIES } from './all-entries';
import { code, table } from './markdown';

/** A row for each ref, and a column for each value. */
function valuesByRef(refs: string[], columns: string[], inputs = {}): string[][] {
  return refs.map((ref) => {
    const values = valuesFor(runOf({ ref, inputs }));
    return [ref, ...columns.map((column) => values[column])].map(code);
  });
}

export function inputs(): string {
  const rows = Object.entries(INPUTS).map(([name, input]) => [
    code(name),
    input.description + (input.default && ` Default: ${code(input.default)}.`),
  ]);
  return table(['Input', 'Meaning'], rows);
}

/** Cuts a commit SHA, a list or JSON, so that it fits into a table. */
function shortened(value: string): string {
  return value
    .replace(/^([\da-f]{12})[\da-f]{28}$/, '$1…')
    .replace(/\n.*/s, ' …')
    .replace(/^(\{[^,]*,).*/, '$1 …');
}

export function variables(): string {
  const run = pullRequest('feat/New_Login');
  const history = historyAfter('v1.2.3', 1);
  const commits = history.commits.map((one) => ({ ...one, message: 'feat: add a cart' }));
  const inputs = { 'release-tag': 'v{next}', 'version-bump': 'commits' };
  const example: Record<string, string> = {
    GITHUB_RELEASE_NOTES_FILE: '…/release-notes-….md',
    ...valuesFor(runOf({ history: { ...history, commits }, inputs })),
    ...valuesFor({ ...run, version: '1.2.3', inputs: { images: 'ghcr.io/{owner}/{repo}' } }),
    ...valuesFor({
      ...run,
      history: historyAfter('v1.2.3', 3, HEAD_SHA),
      inputs: { 'version-from': 'history' },
    }),
  };
  const registry = [...new Set(ALL_ENTRIES.map(({ row }) => row))];
  const rows = registry.map(({ name, description, variants = [], outputOnly }) => [
    [
      outputOnly ? '_none_' : code(name),
      ...(variants === SLUGS ? ['slugs'] : variants.map(({ suffix }) => code(suffix))),
    ].join(', '),
    code(outputName(name)),
    description,
    code(shortened(example[name]!)),
  ]);
  return table(['Variable and variants', 'Output', 'Value', 'Example'], rows);
}

export function slugs(): string {
  const suffixes = SLUGS.map(({ suffix }) => suffix);
  const refs = ['heads/feat/New_Login', 'tags/v1.2.3', 'heads/fix/#12--a', 'heads/修复'];
  const rows = valuesByRef(
    refs.map((ref) => `refs/${ref}`),
    suffixes.map((suffix) => `GITHUB_REF${suffix}`),
  );
  return table(['Value', ...suffixes.map(code)], rows);
}

export function artifacts(): string {
  const columns = ['formatted_name', 'artifact_name', 'tag_version', 'pr_number'];
  const refs = ['heads/feat/New_Login', 'tags/v1.2.3-rc.1', 'tags/nightly', 'pull/77/merge'];
  const rows = valuesByRef(
    refs.map((ref) => `refs/${ref}`),
    columns,
    { artifact_prefix: 'app', artifact_extension: 'zip' },
  );
  return table(['`GITHUB_REF`', ...columns.map(code)], rows);
}

export function releases(): string {
  const tags =
    'v1.2.3 1.2.3+b5 v1.2.3-rc.1 1.2.3rc2 v0.29 2026.9.15.1 api/v1.0.0 api-v1.0.0 @acme/ui@2.0.0-beta.4 release-3.0.0 nightly-2026.09.15 5.4.2.Final v1';
  const parts = ['_COMPONENT', '_IS_STABLE'];
  const rows = tags.split(' ').map((name) => {
    const values = valuesFor(tag(name));
    const cells = ['', ...parts].map((part) => values[`GITHUB_SOURCE_RELEASE${part}`]);
    return [name, ...cells].map((cell) => (cell ? code(cell) : ''));
  });
  return table(['Tag', 'Release', ...parts.map(code)], rows);
}
