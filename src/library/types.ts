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
  /** For `version-from: history`, `if=on:`, `{counter}` and `{commit_date}`. */
  history?: RunHistory;
  /** The action's inputs by their names, but for `token`. */
  inputs?: Readonly<Record<string, string | number | boolean | undefined>>;
}

export interface SlugOptions {
  /** 63 by default. `Infinity` for no limit. */
  maxLength?: number;
  keepCase?: boolean;
}

/** What git knows of the repository. Every commit is given by its full id. */
export interface RunHistory {
  /** All commits of all branches and git tags, in any order. For `{commit_date}`, the run's own will do. */
  commits: readonly RunCommit[];
  /** The commit of each git tag, by its name. */
  tags?: Readonly<Record<string, string>>;
  /** The latest commit of each branch, by its name. */
  branches?: Readonly<Record<string, string>>;
}

export interface RunCommit {
  sha: string;
  parents: readonly string[];
  /** The committer's date, for `{commit_date}`: a `Date`, its milliseconds or its ISO text. */
  date?: Date | number | string;
  /** For `version-bump: commits`. */
  message?: string;
  /** For `version-paths`: the files that it changes, from the repository's root. A merge needs none. */
  paths?: readonly string[];
}
