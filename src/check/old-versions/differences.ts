// Where a version of github-slug-action gives another value than this action does.
// `--check` and the table in docs/reference/migration.md are both made from these rows.
import type { Entry } from '../../registry/entries';
import { isInRange } from './pin';

export interface Difference {
  /** Ranges of that action's versions, with both ends included. */
  versions: string[];
  /** Matches the variables that it can change, without their prefix. */
  variables: RegExp;
  /** What those versions do, as a sentence. */
  description: string;
  /** What to write here, so that nothing changes. */
  toKeep: string;
  /** The same, as a change to a variable's name. */
  rename?: [from: string, to: string];
  /** An ordinary branch that shows it. Without one, `--check` mentions it only for a real branch or tag. */
  sample?: string;
}

const ANY_SLUG = /_SLUG/;
const PLAIN_SLUG = /_SLUG(_CS)?$/;
export const REDEPLOY = 'No value here is the same. Remove those deployments before you switch.';

export const DIFFERENCES = {
  eightCharacters: {
    versions: ['v1 to 4.1.0'],
    variables: /_SHORT$/,
    description: 'A short SHA has 8 characters.',
    toKeep: 'Add `short-length: 8`.',
    sample: 'feat/login',
  },
  replacesDots: {
    versions: ['v1'],
    variables: PLAIN_SLUG,
    description: '`_SLUG` turns `_` and `.` into `-`.',
    toKeep: 'Use `_SLUG_URL`.',
    rename: ['_SLUG', '_SLUG_URL'],
    sample: 'feat/new_login',
  },
  replacesUnderscores: {
    versions: ['v2 to 3.5.0'],
    variables: PLAIN_SLUG,
    description: '`_SLUG` turns `_` into `-`.',
    toKeep: 'Use `_SLUG_URL`, which is the same for a name without a `.`.',
    rename: ['_SLUG', '_SLUG_URL'],
    sample: 'feat/new_login',
  },
  nameIsHead: {
    versions: ['3.6.0 to v3', '4.2.5 to v4'],
    variables: /^GITHUB_REF_NAME/,
    description: 'On a pull request, `GITHUB_REF_NAME` is the head branch.',
    toKeep: 'Use `GITHUB_REF_POINT` and its slugs.',
    rename: ['REF_NAME', 'REF_POINT'],
    sample: 'feat/login',
  },
  keepsRefsPull: {
    versions: ['v3 to 3.2.0'],
    variables: /^GITHUB_REF_SLUG/,
    description:
      'On a pull request, `GITHUB_REF_SLUG` is `refs-pull-77-merge`, and not `77-merge`.',
    toKeep: 'On pull requests, put `refs-pull-` in front.',
    sample: 'feat/login',
  },
  nameIsThirdPart: {
    versions: ['v4 to 4.2.3'],
    variables: /^GITHUB_REF_NAME/,
    description: 'On a push, `GITHUB_REF_NAME` ends at the first `/`: `feat/login` gives `feat`.',
    toKeep: REDEPLOY,
  },
  urlKeepsUnderscores: {
    versions: ['v4 to 4.2.2'],
    variables: /_SLUG_URL/,
    description: '`_SLUG_URL` keeps `_`.',
    toKeep: 'Use `_SLUG`, which is the same for a name without a `.`.',
    rename: ['_URL', ''],
    sample: 'feat/new_login',
  },
  mergesHyphens: {
    versions: ['v1 to v2', 'v4 to 4.2.2'],
    variables: ANY_SLUG,
    description: 'Hyphens in a row become one: `fix--a` gives `fix-a`.',
    toKeep: REDEPLOY,
  },
  hyphenForEach: {
    versions: ['v3'],
    variables: ANY_SLUG,
    description: 'Each replaced character gets its own hyphen: `fix/#12` gives `fix--12`.',
    toKeep: 'For a branch with no `.` or `_`, use `GITHUB_SOURCE_REF_GITLAB_SLUG`.',
  },
  keepsLastHyphen: {
    versions: ['v1 to 3.6.0', 'v4 to 4.2.4'],
    variables: PLAIN_SLUG,
    description: 'A `_SLUG` that is cut to 63 characters can end in `-`.',
    toKeep: REDEPLOY,
  },
  urlKeepsLastHyphen: {
    versions: ['v2', 'v4 to 4.2.4'],
    variables: /_SLUG_URL/,
    description: 'A `_SLUG_URL` that is cut to 63 characters can end in `-`.',
    toKeep: REDEPLOY,
  },
  dropsNull: {
    versions: ['2.1.0 to v2'],
    variables: /^GITHUB_EVENT_REF/,
    description: 'The slugs of `GITHUB_EVENT_REF` are empty if the name contains `null`.',
    toKeep: 'There is nothing to keep.',
  },
  dropsRefsAnywhere: {
    versions: ['v1 to v2', 'v4 to v5'],
    variables: ANY_SLUG,
    description:
      '`refs/…/` is removed inside a name too: the head branch `user-prefs/ui/dark` gives `user-pdark`.',
    toKeep: REDEPLOY,
  },
} satisfies Record<string, Difference>;

export type DifferenceName = keyof typeof DIFFERENCES;

/** The first version that has each input and variable. The last row that matches counts. */
const SINCE: [name: RegExp, version: string][] = [
  [/./, '4.0.0'],
  [/^GITHUB_((HEAD|BASE)_)?REF_SLUG$/, '1.0.0'],
  [/^GITHUB_SHA_SHORT$/, '1.1.0'],
  [/^GITHUB_(((HEAD|BASE)_)?REF_SLUG_URL|REPOSITORY_SLUG(_URL)?)$/, '2.0.0'],
  [/^GITHUB_EVENT_REF_SLUG/, '2.1.0'],
  [/_HEAD_SHA_SHORT$/, '3.2.0'],
  [/_PART/, '3.3.0'],
  [/_CS$/, '3.4.0'],
  [/^GITHUB_REF_NAME/, '3.6.0'],
  [/^slug-maxlength$/, '4.1.0'],
  [/^short-length$/, '4.2.0'],
  [/^GITHUB_REF_POINT/, '5.0.0'],
];

/** Whether that version has this input or variable of v5. */
export function existsIn(version: number, name: string): boolean {
  const [, since] = SINCE.findLast(([pattern]) => pattern.test(name))!;
  return isInRange(version, `${since} to v99`);
}

export function differencesOf(version: number): DifferenceName[] {
  const all = Object.keys(DIFFERENCES) as DifferenceName[];
  return all.filter((name) =>
    DIFFERENCES[name].versions.some((range) => isInRange(version, range)),
  );
}

/** The entry's variable, without a prefix. */
export function plainName({ row, variant }: Entry): string {
  return row.name + (variant?.suffix ?? '');
}
