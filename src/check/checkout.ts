// How much of the repository the steps before one may have checked out. In doubt, it is all of it.
import { type CheckoutDepth, CHECKOUT_DEPTHS } from '../registry/token';
import { mayFetch } from './scripts';
import { runnerLabelsOf, type SlugStep, slugStepsIn } from './workflow';
import { at, type Node } from './yaml';

/** `lacksHead` is for a pull request, whose head is not in a checkout of its test merge alone. */
export function checkoutBefore({ job, position }: SlugStep, lacksHead: boolean): CheckoutDepth {
  const slugNodes = new Set(slugStepsIn(job, false).map(({ node }) => node));
  const steps = job.steps.slice(0, position).filter((step) => !slugNodes.has(step));
  // A self-hosted runner keeps the workspace of its last job.
  if (runnerLabelsOf(job).includes('self-hosted') && !steps.some(isCheckout)) return 'allHistory';
  const all = steps.map((step) => checkoutBy(step, lacksHead));
  return CHECKOUT_DEPTHS.findLast((checkout) => all.includes(checkout)) ?? 'nothing';
}

export function isCheckout(step: Node): boolean {
  return /^actions\/checkout@/i.test(at(step, 'uses').text);
}

function checkoutBy(step: Node, lacksHead: boolean): CheckoutDepth {
  if (!isCheckout(step)) return mayFetch(step) ? 'allHistory' : 'nothing';
  const [path = '', ref, depth = ''] = ['path', 'ref', 'fetch-depth'].map((input) =>
    at(step, 'with', input).text.trim(),
  );
  if (!/^(\.\/?)?$|\$\{\{/.test(path)) return 'nothing';
  if (!/^([1-9]\d*)?$/.test(depth)) return 'allHistory';
  return lacksHead && !ref && Number(depth) <= 1 ? 'nothing' : 'oneCommit';
}
