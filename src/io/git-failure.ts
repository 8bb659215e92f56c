/** The first that takes its settings from the environment, and can be kept from reading the user's. */
export const OLDEST_GIT = '2.32';

export const INSTALL_GIT = `Install git ${OLDEST_GIT} or later, in a step before this one or in the job's container image.`;

/** Why git gave no answer, in its own words if it has any. */
export class GitFailure extends Error {
  constructor(
    /** `missing` if git cannot be started, or is too old. */
    readonly status: 'failed' | 'missing' | 'timedOut',
    reason: string,
    readonly stderr = '',
  ) {
    super(reason);
  }
}
