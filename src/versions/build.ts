// The version of a commit that is not a release, such as `1.2.4-0.3.gab1cd3e`.

export interface Build {
  /** The next version, or the prerelease that the commit follows. */
  base: string;
  commits: string;
  /** Empty for `{build:nohash}`. */
  sha: string;
}

/** The `0` sorts it below `alpha`, and the `g` keeps a SHA of digits from being a number. */
export function buildVersion({ base, commits, sha }: Build): string {
  return `${base}${/^[\d.]+$/.test(base) ? '-' : '.'}0.${commits}${sha && `.g${sha}`}`;
}

/** The parts of a text that `buildVersion` gave. */
export function splitBuild(text: string): Build {
  const [, base = '', commits = '', sha = ''] = /^(.*)[-.]0\.(\d+)(?:\.g(\w+))?$/.exec(text) ?? [];
  return { base, commits, sha };
}
