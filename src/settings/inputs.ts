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
      "Put in front of every variable's name, in upper case. Letters, digits, `_`, `-` and `.`.",
  },
  'slug-maxlength': {
    default: '63',
    flag: 'N',
    description: 'The longest a slug may be: a positive whole number, or `nolimit`.',
  },
  'short-length': {
    default: '',
    flag: 'N',
    description: 'The length of a short SHA: a whole number from 4. Empty lets git decide.',
  },
  artifact_prefix: {
    default: '',
    flag: 'TEXT',
    description: 'The start of `artifact_name`. A `-` is added after it if missing.',
  },
  artifact_extension: {
    default: '',
    flag: 'TEXT',
    description: 'The end of `artifact_name`. A `.` is added before it if missing.',
  },
  append_sha: {
    default: 'false',
    flag: 'BOOLEAN',
    description: "Add the SHA's first 8 characters to `formatted_name` and `artifact_name`.",
  },
  variables: {
    default: '',
    flag: 'LIST',
    description:
      'Further environment variables to publish with their four slugs: names, split on commas or white space.',
  },
  names: {
    default: '',
    flag: 'LINE',
    description:
      'Names that their target accepts, one a line: `VARIABLE = target template [options]`.',
  },
  images: {
    default: '',
    flag: 'LINE',
    description:
      'Images to give tags and labels, one a line, such as `ghcr.io/{owner}/{repo}`. The default tags need `token`.',
  },
  tags: {
    default: '',
    flag: 'LINE',
    description:
      "The images' tags, one a line, such as `latest if=highest`. Empty gives the default tags.",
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
      'Git tags that `if=highest` ignores, such as a mistyped `17.4.0`. Separate names or patterns with commas or line breaks.',
  },
  'version-file': {
    default: '',
    flag: 'TEXT',
    description:
      "A file that holds the project's version, such as `package.json`. A release whose tag has another version fails.",
  },
  'version-key': {
    default: '',
    flag: 'TEXT',
    description:
      'Where the version is in `version-file`: a path such as `appVersion`, or text that marks a line, such as `AC_INIT`.',
  },
  'version-from': {
    default: '',
    flag: 'TEXT',
    description:
      'Set it to `tags` to take `{current}` and `{next}` from the highest release, in a project with no version file.',
  },
  'version-check': {
    default: 'true',
    flag: 'BOOLEAN',
    description: "Compare a release's tag with `version-file`.",
  },
  'source-ref': {
    default: '',
    flag: 'TEXT',
    description: 'What the run is about: a branch, or a full ref such as `refs/tags/v1.2.3`.',
  },
  'source-sha': {
    default: '',
    flag: 'TEXT',
    description: 'The commit that the run is about.',
  },
  'source-pr': {
    default: '',
    flag: 'TEXT',
    description:
      "The pull request that the run is about: its number or URL. `find` looks for the branch's open one.",
  },
  token: {
    default: '',
    description:
      'A token, to list the tags for `if=highest` (`contents: read`) or look up a pull request (`pull-requests: read`). Without it the action makes no request.',
  },
  'publish-env': {
    default: 'true',
    description: 'Export the variables to later steps. `false` sets outputs only.',
  },
  summary: {
    default: 'false',
    description: 'Write a table of the values to the job summary.',
  },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;
