/** The name for `target template [options]`: a line of `names` without its variable. */
export declare function nameFor(line: string, run?: Run): string;
/** All that the action publishes, by variable, or by output for a value that has no variable. */
export declare function valuesFor(run?: Run): Values;
/** As the `_SLUG` variables: letters, digits, `.`, `_` and `-`. */
export declare function slug(text: string, options?: SlugOptions): string;
/** As the `_SLUG_URL` variables: letters, digits and `-`. */
export declare function slugUrl(text: string, options?: SlugOptions): string;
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
/** The keys that `valuesFor` always gives, unless `prefix` renames them. */
export type BuiltIn = 'GITHUB_REPOSITORY' | 'GITHUB_REPOSITORY_SLUG' | 'GITHUB_REPOSITORY_SLUG_CS' | 'GITHUB_REPOSITORY_SLUG_URL' | 'GITHUB_REPOSITORY_SLUG_URL_CS' | 'GITHUB_REPOSITORY_OWNER_PART' | 'GITHUB_REPOSITORY_OWNER_PART_SLUG' | 'GITHUB_REPOSITORY_OWNER_PART_SLUG_CS' | 'GITHUB_REPOSITORY_OWNER_PART_SLUG_URL' | 'GITHUB_REPOSITORY_OWNER_PART_SLUG_URL_CS' | 'GITHUB_REPOSITORY_NAME_PART' | 'GITHUB_REPOSITORY_NAME_PART_SLUG' | 'GITHUB_REPOSITORY_NAME_PART_SLUG_CS' | 'GITHUB_REPOSITORY_NAME_PART_SLUG_URL' | 'GITHUB_REPOSITORY_NAME_PART_SLUG_URL_CS' | 'GITHUB_REF' | 'GITHUB_REF_SLUG' | 'GITHUB_REF_SLUG_CS' | 'GITHUB_REF_SLUG_URL' | 'GITHUB_REF_SLUG_URL_CS' | 'GITHUB_REF_NAME' | 'GITHUB_REF_NAME_SLUG' | 'GITHUB_REF_NAME_SLUG_CS' | 'GITHUB_REF_NAME_SLUG_URL' | 'GITHUB_REF_NAME_SLUG_URL_CS' | 'GITHUB_HEAD_REF' | 'GITHUB_HEAD_REF_SLUG' | 'GITHUB_HEAD_REF_SLUG_CS' | 'GITHUB_HEAD_REF_SLUG_URL' | 'GITHUB_HEAD_REF_SLUG_URL_CS' | 'GITHUB_BASE_REF' | 'GITHUB_BASE_REF_SLUG' | 'GITHUB_BASE_REF_SLUG_CS' | 'GITHUB_BASE_REF_SLUG_URL' | 'GITHUB_BASE_REF_SLUG_URL_CS' | 'GITHUB_EVENT_REF' | 'GITHUB_EVENT_REF_SLUG' | 'GITHUB_EVENT_REF_SLUG_CS' | 'GITHUB_EVENT_REF_SLUG_URL' | 'GITHUB_EVENT_REF_SLUG_URL_CS' | 'GITHUB_REF_POINT' | 'GITHUB_REF_POINT_SLUG' | 'GITHUB_REF_POINT_SLUG_CS' | 'GITHUB_REF_POINT_SLUG_URL' | 'GITHUB_REF_POINT_SLUG_URL_CS' | 'GITHUB_SHA' | 'GITHUB_SHA_SHORT' | 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA' | 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA_SHORT' | 'GITHUB_SOURCE_REF' | 'GITHUB_SOURCE_REF_SLUG' | 'GITHUB_SOURCE_REF_SLUG_CS' | 'GITHUB_SOURCE_REF_SLUG_URL' | 'GITHUB_SOURCE_REF_SLUG_URL_CS' | 'GITHUB_SOURCE_REF_TYPE' | 'GITHUB_SOURCE_SHA' | 'GITHUB_SOURCE_SHA_SHORT' | 'GITHUB_SOURCE_PR_NUMBER' | 'GITHUB_SOURCE_IS_FORK' | 'GITHUB_SOURCE_IS_DEFAULT' | 'GITHUB_SOURCE_BASE_REF' | 'GITHUB_SOURCE_BASE_REF_SLUG' | 'GITHUB_SOURCE_BASE_REF_SLUG_CS' | 'GITHUB_SOURCE_BASE_REF_SLUG_URL' | 'GITHUB_SOURCE_BASE_REF_SLUG_URL_CS' | 'GITHUB_SOURCE_REPOSITORY' | 'GITHUB_SOURCE_CHECKOUT_REF' | 'GITHUB_SOURCE_REF_GITLAB_SLUG' | 'GITHUB_SOURCE_RELEASE' | 'GITHUB_SOURCE_RELEASE_COMPONENT' | 'GITHUB_SOURCE_RELEASE_MAJOR' | 'GITHUB_SOURCE_RELEASE_MINOR' | 'GITHUB_SOURCE_RELEASE_PATCH' | 'GITHUB_SOURCE_RELEASE_PRERELEASE' | 'GITHUB_SOURCE_RELEASE_IS_STABLE' | 'GITHUB_SOURCE_DOCKER_TAG' | 'GITHUB_SOURCE_DNS_LABEL' | 'GITHUB_REPOSITORY_DOCKER_IMAGE' | 'formatted_name' | 'artifact_name' | 'tag_version' | 'pr_number';
/** Any other key is one that the run's inputs ask for. */
export type Values = Record<BuiltIn, string> & Record<string, string>;
