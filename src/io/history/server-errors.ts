// What a failed request of git's means, and what to do about it.
import { InputError } from '../../support/input-error';
import { messageOf, truncate } from '../../support/text';
import { GitFailure, INSTALL_GIT } from '../git-failure';

export const NO_BRANCHES = 'the server lists no branch';

/** A 5xx, a 429, and git's and curl's words for an answer that ends too soon or never starts. */
const PASSING = new RegExp(
  [
    /(error:|HTTP) (5\d\d|429)\b|curl (18|52|55|56|92)\b/.source,
    'Empty reply|reset by peer|(Recv|Send) failure|transfer closed|Failed to connect|Could not resolve',
    'early EOF|unexpected (disconnect|eof)|hung up|non-properly terminated|SSL_ERROR_SYSCALL',
    "expected flush|expected 'packfile'|error reading section header|bytes of .* were received",
    NO_BRANCHES,
  ].join('|'),
  'i',
);

const PERMIT = 'add "contents: read" to the job\'s permissions';

/** The first that matches git's words says what they mean. None of these passes by itself. */
const CAUSES: [said: RegExp, cause: string, remedy: string][] = [
  [
    /could not read Username|Authentication failed|error: 401/,
    'the server does not accept the token',
    `Pass a current one, such as github.token, and ${PERMIT}.`,
  ],
  [/error: 403/, 'the server denies access (403)', `Pass github.token, and ${PERMIT}.`],
  [
    /repository .* not found|error: 404/,
    'the server does not have the repository, or hides it from the token',
    `Pass github.token, and ${PERMIT}.`,
  ],
  [
    /error: 30\d/,
    'the server redirects the request, and the token is sent to no other address',
    'Ask its administrator to give the runners the new address.',
  ],
  [
    /certificate/i,
    "git does not trust the server's certificate",
    "Set GIT_SSL_CAINFO in the step's env to the file of the authority that signed it. Git does not read NODE_EXTRA_CA_CERTS.",
  ],
];

function causeOf({ message, stderr }: GitFailure): (typeof CAUSES)[number] | undefined {
  const gitsOwn = stderr.replace(/^remote: .*/gm, '');
  return CAUSES.find(([said]) => said.test(message + gitsOwn));
}

export function mayPass(error: unknown): boolean {
  return (
    error instanceof GitFailure && !causeOf(error) && PASSING.test(error.message + error.stderr)
  );
}

/** As in "filter 'tree' not supported". A server that has no filters at all just ignores them. */
export function refusesFilter(error: unknown): boolean {
  return (
    error instanceof GitFailure &&
    /filter .*not (supported|allowed)|filter allows/.test(error.stderr)
  );
}

export function unlessNotOnServer(error: unknown): void {
  const isMissing = /couldn't find remote ref|not our ref|unadvertised object/.test(
    messageOf(error),
  );
  if (!isMissing) throw error;
}

export function serverError(failure: GitFailure, secrets: string[]): InputError {
  const shown = (text: string): string =>
    truncate(
      secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text),
      300,
    );
  const [, cause, remedy] = causeOf(failure) ?? [];
  // It may be about single sign-on or a list of allowed addresses.
  const reason = failure.stderr.match(/(?<=^remote: ).*\S/gm)?.join(' ');
  const problem =
    (cause ?? shown(failure.stderr ? `git says "${failure.message}"` : failure.message)) +
    (reason ? `. The server says "${shown(reason)}"` : '');
  const otherwise =
    failure.status === 'missing'
      ? INSTALL_GIT
      : 'Re-run the job, and check the proxy variables if it fails again.';
  return new InputError(`the history cannot be fetched: ${problem}`, remedy ?? otherwise);
}
