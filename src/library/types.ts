// The library's public types. They go into dist/ as they are, so they import nothing.

/** A workflow run. It is a push unless `eventName` says otherwise. */
export interface Run {
  /** `GITHUB_REF`: a full ref, or the name of a branch. */
  ref?: string;
  /** `GITHUB_SHA`. */
  sha?: string;
  /** `owner/name`. */
  repository?: string;
  /** Without it or the payload's, no branch is known to be the default one. */
  defaultBranch?: string;
  eventName?: string;
  /** The event's payload, parsed. */
  payload?: object;
  /** For `{env.NAME}`, `{run}`, `{attempt}` and the `variables` input. */
  env?: Readonly<Record<string, string | undefined>>;
  /** For `{date}`: a `Date`, its milliseconds or its ISO text. */
  now?: Date | number | string;
  /** All the repository's tags, for `if=highest`. */
  tags?: readonly string[];
  /** The version that `version-file` would hold. */
  version?: string;
  /** The action's inputs by their names, but for `token`. */
  inputs?: Readonly<Record<string, string | number | boolean | undefined>>;
}

export interface SlugOptions {
  /** 63 by default. `Infinity` for no limit. */
  maxLength?: number;
  keepCase?: boolean;
}
