// A maintenance branch, such as `1.4.x`, makes only the releases that start with the numbers in its name.
import { compareNumbers } from './compare';
import { nextVersion } from './next';
import type { Release } from './release';

/** What the name of a branch such as `1.x` or `release/1.4` says. */
export interface MaintenanceBranch {
  /** One or two. */
  numbers: string[];
  /** The version that the branch prepares: `1.4.0` on `release/1.4`, but none on `support/1.4`. */
  prepares: string[] | undefined;
}

const WORD = /^(release|releases|hotfix|support|stable)[/-]/;
const PREPARING_WORDS = ['release', 'releases', 'hotfix'];

/** `1.4`, `1.4.x`, `1.4-stable`, `1-4-stable`, `1.x` and `v1`. A bare number, as in `hotfix/1234`, is an issue's. */
const FORMS = [
  /^v?(\d+)\.(\d+)(?:\.x|-stable)?$/,
  /^v?(\d+)-(\d+)-stable$/,
  /^v?(\d+)\.x$/,
  /^v(\d+)$/,
];
const FORMS_AFTER_WORD = [...FORMS, /^v?(\d+)\.(\d+)\.(\d+)$/];

/** With `component`, only a branch that has its name before the version counts: `release/api-1.5`. */
export function readMaintenanceBranch(
  branch: string,
  component = '',
): MaintenanceBranch | undefined {
  const [start = '', word = ''] = WORD.exec(branch) ?? [];
  const rest = branch.slice(start.length);
  if (component && !(rest.startsWith(component) && /[-_/@]/.test(rest.charAt(component.length)))) {
    return undefined;
  }
  const version = component ? rest.slice(component.length + 1) : rest;
  const forms = word ? FORMS_AFTER_WORD : FORMS;
  const [, major, minor, patch = '0'] = forms.map((form) => form.exec(version)).find(Boolean) ?? [];
  if (!major) return undefined;
  if (!minor) return { numbers: [major], prepares: undefined };
  const prepares = PREPARING_WORDS.includes(word) ? [major, minor, patch] : undefined;
  return { numbers: [major, minor], prepares };
}

/** Positive if the release is above the branch's range, and zero if it is in it. */
export function compareWithBranch({ numbers }: Release, branch: MaintenanceBranch): number {
  const orders = branch.numbers.map((number, index) => compareNumbers(numbers[index]!, number));
  return orders.find(Boolean) ?? 0;
}

/** `1.4.0` on `release/1.4`, and `1.4.1` once that is released. Undefined if the branch's name does not decide. */
export function nextOnBranch(branch: MaintenanceBranch, current: Release): string | undefined {
  const order = compareWithBranch(current, branch);
  if (order < 0) return branch.prepares?.join('.');
  if (order > 0 || branch.numbers.length < 2) return undefined;
  const numbers = current.numbers.length > 2 ? current.numbers : [...current.numbers, '0'];
  const isAhead = branch.prepares && compareNumbers(branch.prepares[2]!, numbers[2]!) > 0;
  return isAhead ? branch.prepares!.join('.') : nextVersion({ ...current, numbers }, 'patch');
}
