import { numberAt, textAt } from '../support/json';
import { messageOf, truncate } from '../support/text';
import type { Wording } from '../support/wording';

/** For the whole look-up, retries and pages included. GitHub itself gives up on a request after 10. */
export const TIMEOUT_SECONDS = 15;

const NO_ANSWER_IN_TIME =
  "That happens when an answer takes too long, as a very long list of tags can, and when a proxy cannot reach the server. Re-run the job later. If it keeps failing, check the proxy variables and the server's status.";

const BY_STATUS: Record<string, string> = {
  401: 'GitHub does not accept the token (401). Pass a current one, such as github.token.',
  404: `GitHub answers "not found" (404), as it also does if the token has no access. Check the repository's name and the job's permissions.`,
  409: 'The repository is empty, or GitHub is still creating it (409). Push a commit, or re-run the job in a few minutes.',
  502: `GitHub keeps answering "bad gateway" (502). ${NO_ANSWER_IN_TIME}`,
  504: `GitHub keeps answering "gateway timeout" (504). ${NO_ANSWER_IN_TIME}`,
};

/** The client also reports a failed connection as a 500. */
export function isTransient(error: unknown): boolean {
  return Number(numberAt(error, 'status')) >= 500;
}

export function explainFailure(
  error: unknown,
  timedOut: boolean,
  token: string,
  permission: string,
  { checkRoute }: Wording,
): string {
  if (timedOut) return `It timed out after ${TIMEOUT_SECONDS} seconds. ${checkRoute}`;

  const status = numberAt(error, 'response.status');
  const message = messageOf(error).replaceAll(token, '***');
  if (!status) return `There was no usable answer: ${message}. ${checkRoute}`;

  const wait = status === '403' || status === '429' ? rateLimitWait(error, status) : '';
  if (wait) return `GitHub's rate limit is reached (${status}). Re-run the job ${wait}.`;
  if (BY_STATUS[status]) return BY_STATUS[status];
  if (isTransient(error)) {
    return `GitHub keeps giving a server error (${status}). Re-run the job later.`;
  }
  if (status === '403') {
    // It may be about single sign-on or a list of allowed addresses.
    const said = textAt(error, 'response.data.message').replaceAll(token, '***');
    const reason = said && `: "${truncate(said, 500)}"`;
    return `GitHub denies access (403)${reason}. Add "${permission}" to the job's permissions.`;
  }
  return `GitHub answered with status ${status}. ${checkRoute}`;
}

/** In the order of GitHub's "Troubleshooting the REST API". Empty if this is no rate limit. */
function rateLimitWait(error: unknown, status: string): string {
  const header = (name: string): string => textAt(error, `response.headers.${name}`);
  if (/^\d+$/.test(header('retry-after'))) return `in ${header('retry-after')} seconds`;
  if (header('x-ratelimit-remaining') === '0') {
    const reset = header('x-ratelimit-reset');
    return /^\d{1,11}$/.test(reset)
      ? `after ${new Date(Number(reset) * 1000).toISOString()}`
      : 'later';
  }
  return status === '429' || /rate limit/i.test(messageOf(error)) ? 'in a minute' : '';
}
