// What a step cannot have without `token`. The action and `--check` both ask here.
import { type Need, NEEDS } from '../facts/facts';
import { theirDefaultTags } from '../images/metadata-action';
import type { Settings } from '../settings/settings';
import { InputError } from '../support/input-error';
import { asYamlLines } from '../support/yaml-lines';
import { type Needs, subjectOf } from './needs';

/** How much of the repository a job has checked out, from the least to the most. */
export const CHECKOUT_DEPTHS = ['nothing', 'oneCommit', 'allHistory'] as const;
export type CheckoutDepth = (typeof CHECKOUT_DEPTHS)[number];

interface Requirement {
  /** Completes "… needs". */
  what: string;
  /** The least checkout that has the fact. Undefined if none will do. */
  checkout?: CheckoutDepth;
}

/** Undefined for a fact that a token does not help with. */
const WITHOUT_TOKEN: Record<Need, Requirement | undefined> = {
  file: undefined,
  commit: { what: 'the commit', checkout: 'oneCommit' },
  history: { what: 'the git history', checkout: 'allHistory' },
  // These come with the history.
  allCommits: undefined,
  defaultBranch: undefined,
  // A checkout's git tags may be out of date, and must not decide whether `latest` moves.
  tags: { what: "the repository's tags" },
  tip: { what: "the server's branches" },
};

const ADD_TOKEN =
  'Add token: ${{ github.token }} to the step, and "contents: read" to the job\'s permissions.';

export const OR_CHECK_OUT = 'Or check out the repository first, with fetch-depth: 0.';

/** One error for all that a step without a token lacks. Undefined if it lacks nothing. */
export function missingToken(needs: Needs, checkout: CheckoutDepth): InputError | undefined {
  const unmet = NEEDS.flatMap((need) => {
    const [demand, requirement] = [needs[need], WITHOUT_TOKEN[need]];
    const least = requirement?.checkout;
    const isMet = least && CHECKOUT_DEPTHS.indexOf(least) <= CHECKOUT_DEPTHS.indexOf(checkout);
    return demand && requirement && !isMet ? { ...demand, ...requirement } : [];
  });
  const first = unmet.find((one) => !one.checkout) ?? unmet[0];
  if (!first) return undefined;
  const problem = `${subjectOf(first)} needs ${first.what}`;
  return new InputError(
    first.checkout ? `${problem}, and no earlier step checks out enough` : problem,
    first.checkout ? `${ADD_TOKEN} ${OR_CHECK_OUT}` : ADD_TOKEN,
    first.position,
    [],
    { addInput: 'token' },
  );
}

/**
 * In a workflow, a missing token fails every run, so that nobody first learns of it on release day.
 * What a checkout lacks shows when it is read.
 */
export function checkToken(needs: Needs, { token, tags }: Settings): void {
  const error = token ? undefined : missingToken(needs, 'allHistory');
  if (!error) return;
  if (error.input !== 'images' || tags.trim()) throw error;
  throw new InputError(
    error.problem,
    `${error.remedy} If the step comes from docker/metadata-action, its default image tags are not ours: v1.2.3 would become 1.2.3. To keep them, also add:`,
    error,
    asYamlLines({ tags: theirDefaultTags() }),
  );
}
