// A change to a row, or to the order of its rules, renames users' deployments. Only add rows.
import { POSTGRES_RESERVED } from './reserved-words';

export interface Rule {
  /** Completes "the name ...". */
  must: string;
  /** Matches the very characters that break the rule, so that the value holding them is repaired. */
  fault: RegExp;
  /** The repair starts by adding the hash. */
  reserved?: true;
  /** The workflow's author may break it, in the template or an `{env.NAME}`; other values may not. */
  authorMay?: true;
}

export interface Target {
  usedFor: string;
  max: number;
  keepsCase?: true;
  /** What a value may keep besides letters and digits. The first one joins words. */
  punctuation: string;
  /** What the template's own text may hold besides. */
  templateOnly?: string;
  /** The values that may hold `templateOnly` too: each `{env.NAME}`, or the one starting the name. */
  structureFrom?: 'env' | 'start';
  /** The start of a value that repairs leave alone for as long as they can. */
  head?: RegExp;
  /** Goes in front when the value that starts the name cannot be repaired. */
  opening?: string;
  rules: Rule[];
}

const STARTS_WITH_LETTER = { must: 'starts with a letter', fault: /^[^A-Za-z]/ };
const STARTS_PLAIN = { must: 'starts with a letter or digit', fault: /^[^A-Za-z\d]/ };
const ENDS_PLAIN = { must: 'ends with a letter or digit', fault: /[^A-Za-z\d]$/ };

const reserved = (must: string, fault: RegExp): Rule => ({ must, fault, reserved: true });

export const TARGETS = {
  'docker-tag': {
    usedFor: 'The tag of a Docker or OCI image',
    max: 128,
    keepsCase: true,
    punctuation: '-._',
    rules: [{ must: 'does not start with `.` or `-`', fault: /^[.-]/ }],
  },
  'docker-image': {
    usedFor: 'An image name, with or without its registry, and without a tag',
    max: 255,
    punctuation: '-._',
    templateOnly: '/:',
    structureFrom: 'env',
    head: /^.*\//,
    rules: [
      {
        must: 'has a letter or digit at both ends of each part',
        fault: /(^|\/)[^a-z\d]|[^a-z\d](\/|$)/,
      },
      {
        must: 'joins words with one `.`, one or two `_`, or hyphens',
        fault: /(?<![._-])(?!(__|-+)(?![._-]))[._-]{2,}/,
      },
      {
        must: "has `:` only before a registry's port",
        fault: /(?<!^[a-z\d.-]*[a-z\d]):|:(?!\d+\/)/,
      },
      // Docker reads a first part that has a dot, or is localhost, as the registry to push to.
      {
        must: "gets a registry's dots only from the template or `{env.NAME}`",
        fault: /(?<=^[^/]*)\.(?=.*\/)/,
        authorMay: true,
      },
      { must: 'has no `_` in its registry', fault: /^(?=[^/]*\.)[^/]*_[^/]*(?=\/)/ },
      {
        ...reserved('gets `localhost/` only from the template or `{env.NAME}`', /^localhost(?=\/)/),
        authorMay: true,
      },
      reserved('is not 64 hex digits', /^[\da-f]{64}$/),
    ],
  },
  'dns-label': {
    usedFor: "One label of a host name, also in a Let's Encrypt certificate",
    max: 63,
    punctuation: '-',
    rules: [STARTS_PLAIN, ENDS_PLAIN, { must: 'has no `--` in places 3 and 4', fault: /^..--/ }],
  },
  'k8s-name': {
    usedFor: 'A Kubernetes namespace or Service',
    max: 63,
    punctuation: '-',
    rules: [
      STARTS_WITH_LETTER,
      ENDS_PLAIN,
      reserved('is not `default` and does not start with `kube-`', /^default$|^kube-/),
    ],
  },
  'k8s-label': {
    usedFor: 'The value of a Kubernetes label',
    max: 63,
    keepsCase: true,
    punctuation: '-._',
    rules: [STARTS_PLAIN, ENDS_PLAIN],
  },
  // Helm itself takes dots and a leading digit, but charts name their Services after the release.
  'helm-release': {
    usedFor: 'A Helm release, and the Service that a chart names after it',
    max: 53,
    punctuation: '-',
    rules: [STARTS_WITH_LETTER, ENDS_PLAIN],
  },
  's3-bucket': {
    usedFor: 'A general purpose Amazon S3 bucket',
    max: 63,
    punctuation: '-.',
    rules: [
      STARTS_PLAIN,
      ENDS_PLAIN,
      { must: 'has a letter or digit on both sides of a `.`', fault: /\.[.-]|-\./ },
      { must: 'does not look like an IP address', fault: /^\d+(\.\d+){3}$/ },
      reserved('has at least 3 characters', /^..?$/),
      reserved(
        'does not start with `xn--`, `sthree-` or `amzn-s3-demo-`',
        /^(xn-|sthree|amzn-s3-demo)-/,
      ),
      reserved(
        'does not end with `-s3alias`, `--ol-s3`, `--x-s3`, `--table-s3`, `.mrap` or `-an`',
        /(-s3alias|--(ol|x|table)-s3|\.mrap|-an)$/,
      ),
    ],
  },
  'cloud-run': {
    usedFor: 'A Google Cloud Run service',
    max: 49,
    punctuation: '-',
    rules: [STARTS_WITH_LETTER, ENDS_PLAIN],
  },
  cloudformation: {
    usedFor: 'An AWS CloudFormation stack',
    max: 128,
    keepsCase: true,
    punctuation: '-',
    rules: [STARTS_WITH_LETTER],
  },
  postgres: {
    usedFor: 'An unquoted PostgreSQL database, schema, role or table',
    max: 63,
    punctuation: '_',
    rules: [
      { must: 'does not start with a digit', fault: /^\d/ },
      reserved('does not start with `pg_`', /^pg_/),
      reserved(
        'is not a reserved key word, or a name such as `public` that a server already has',
        new RegExp(`^(${POSTGRES_RESERVED.join('|')})$`),
      ),
    ],
  },
  // npm's parser sets the limits: 256 characters, and numbers that a double holds exactly.
  semver: {
    usedFor: 'A whole SemVer 2 version',
    max: 256,
    keepsCase: true,
    punctuation: '-.',
    templateOnly: '+',
    structureFrom: 'start',
    head: /^\d+\.\d+\.\d+/,
    opening: '0.0.0-',
    rules: [
      {
        must: 'starts with X.Y.Z: three numbers of up to 15 digits, without leading zeros',
        fault: /^(?!((0|[1-9]\d{0,14})\.){2}(0|[1-9]\d{0,14})([-+]|$)).[^-+]*/,
      },
      { must: 'has at most one `+`', fault: /\+.*\+/ },
      { must: 'has no empty identifier', fault: /(?<=^[\d.]+)-([.+]|$)|[.+]([.+]|$)/ },
      {
        must: 'has no number with a leading zero in its prerelease',
        fault: /(?<=^[\d.]+-([^+]*\.)?)0\d+(?=[.+]|$)/,
      },
    ],
  },
  // A value keeps less than Windows allows, since file names end up in commands.
  filename: {
    usedFor: 'A file on Linux, macOS and Windows, or an upload-artifact name',
    max: 255,
    keepsCase: true,
    punctuation: '-._+@',
    templateOnly: " !#$%&'(),;=[]^`~",
    rules: [
      { must: 'does not start with `-`, as an option does', fault: /^-/, authorMay: true },
      { must: 'does not end with `.` or a space', fault: /[. ]$/ },
      reserved(
        'is not a Windows device such as `aux` or `com1`, with or without an extension',
        /^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))/i,
      ),
    ],
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof TARGETS;
