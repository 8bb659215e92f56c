export interface Input {
  default: string;
  description: string;
  /** How the command line takes it: as a flag with this kind of value, or not at all. */
  flag?: 'TEXT' | 'N' | 'BOOLEAN' | 'LIST' | 'LINE';
}

/** The source of the inputs in `action.yml`, the reference page and the command line's flags. */
export const INPUTS = {
  prefix: {
    default: '',
    flag: 'TEXT',
    description:
      'Text to put before the name of every variable, such as `CI_`. It may have letters, digits, `_`, `-` and `.`, and is converted to upper case.',
  },
  'slug-maxlength': {
    default: '63',
    flag: 'N',
    description: 'The maximum length of a slug: a positive whole number, or `nolimit`.',
  },
  'short-length': {
    default: '',
    flag: 'N',
    description: 'The length of a short SHA, at least 4. By default, git decides.',
  },
  artifact_prefix: {
    default: '',
    flag: 'TEXT',
    description:
      'Text to put at the start of `artifact_name`. A `-` is added after it if it has none.',
  },
  artifact_extension: {
    default: '',
    flag: 'TEXT',
    description: 'The file extension of `artifact_name`. A `.` is added before it if it has none.',
  },
  append_sha: {
    default: 'false',
    flag: 'BOOLEAN',
    description:
      'Add the first 8 characters of the commit SHA to `formatted_name` and `artifact_name`.',
  },
  variables: {
    default: '',
    flag: 'LIST',
    description:
      'Environment variables of your own to make slugs from. Separate their names with commas or spaces.',
  },
  names: {
    default: '',
    flag: 'LINE',
    description:
      'Names that are valid for a service, one on each line, such as `APP = k8s-name {ref} hash=changed`.',
  },
  images: {
    default: '',
    flag: 'LINE',
    description:
      'Docker images to make tags and labels for, one on each line, such as `ghcr.io/{owner}/{repo}`. The default tags need a token.',
  },
  tags: {
    default: '',
    flag: 'LINE',
    description:
      'Image tags, one on each line, such as `latest if=highest`. They replace the default tags.',
  },
  variant: {
    default: '',
    flag: 'TEXT',
    description: 'A suffix for every image tag: `alpine` gives `1.2.3-alpine` and `latest-alpine`.',
  },
  component: {
    default: '',
    flag: 'TEXT',
    description:
      'In a monorepo, the part that this step is about. With `web`, only git tags such as `web/v1.5.0` are releases.',
  },
  labels: {
    default: '',
    flag: 'LINE',
    description:
      'Image labels of your own, one `key=value` on each line. A built-in key is replaced, and `key=` removes it.',
  },
  'annotation-levels': {
    default: 'manifest',
    flag: 'LIST',
    description: 'Where Buildx attaches the annotations, such as `manifest,index`.',
  },
  'ignore-tags': {
    default: '',
    flag: 'LIST',
    description:
      'Git tags that `if=highest` and `version-from` ignore, such as a mistyped `17.4.0`. Separate names or patterns with commas or line breaks.',
  },
  'release-tag': {
    default: '',
    flag: 'LINE',
    description:
      'The git tag of the next release, such as `v{next}`. The step then decides whether this run has a release, and gives its version, notes and image tags. It needs a token.',
  },
  'version-file': {
    default: '',
    flag: 'TEXT',
    description:
      "The file that has your project's version, such as `package.json`. A release fails if its git tag has a different version.",
  },
  'version-key': {
    default: '',
    flag: 'TEXT',
    description:
      'Where the version is in `version-file`: a path such as `appVersion`, or text that marks a line, such as `WEB_VERSION`.',
  },
  'version-from': {
    default: '',
    flag: 'TEXT',
    description:
      'Where versions come from: `history` gives every commit a version from the git history, and `tags` takes the highest release.',
  },
  'version-bump': {
    default: 'patch',
    flag: 'TEXT',
    description:
      'Which number `{next}` raises: `patch`, `minor`, `major`, or `commits` to go by Conventional Commits.',
  },
  'version-paths': {
    default: '',
    flag: 'LIST',
    description:
      'In a monorepo, the folders, files or patterns whose commits count for the next version. Separate them with commas or line breaks.',
  },
  'version-dependencies': {
    default: '',
    flag: 'LIST',
    description:
      'With `version-paths`, the paths of code that is shipped with the component. A commit that changes only those triggers at most a patch.',
  },
  'version-rules': {
    default: '',
    flag: 'LINE',
    description:
      'Your own commit types and markers for `version-bump: commits`, one rule on each line, such as `minor = feature, #minor`.',
  },
  'version-check': {
    default: 'true',
    flag: 'BOOLEAN',
    description: 'Fail a release whose git tag differs from `version-file`.',
  },
  'source-ref': {
    default: '',
    flag: 'TEXT',
    description:
      "The branch or git tag to make names for, in place of the event's. Write a tag as `refs/tags/v1.2.3`.",
  },
  'source-sha': {
    default: '',
    flag: 'TEXT',
    description: "The commit to make names for, in place of the event's.",
  },
  'source-pr': {
    default: '',
    flag: 'TEXT',
    description:
      "The pull request to make names for: its number or URL. Write `find` to look up the branch's open pull request.",
  },
  token: {
    default: '',
    description:
      'A GitHub token, to read the git tags and history (`contents: read`) or look up a pull request (`pull-requests: read`). Without it, the action makes no request.',
  },
  'publish-env': {
    default: 'true',
    description:
      'Export environment variables to later steps. With `false`, the action sets only outputs.',
  },
  summary: {
    default: 'false',
    description: 'Write a table of the values to the job summary.',
  },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;
