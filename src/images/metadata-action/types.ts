// What each `type=` of docker/metadata-action is here, before its prefix and suffix.
import type { Attributes } from './syntax';

/** One line of ours. */
export interface TagLine {
  template: string;
  /** One for each `if=`. */
  conditions: string[];
}

export interface TagType {
  /** Lines come in this order there, the highest first. */
  priority: number;
  /** Empty if the line has no equivalent. */
  drafts: (line: Attributes) => TagLine[];
  /** It has a prefix unless the line gives another, and `flavor` does not replace that. */
  prefix?: (line: Attributes) => string | undefined;
  /** With `latest=auto`, a release gets `latest` if such a line gives its first tag. */
  bringsLatest?: (line: Attributes) => boolean;
}

const draft = (template: string, ...conditions: string[]): TagLine[] => [{ template, conditions }];

const SEMVER: TagType = { priority: 900, drafts: versionDrafts, bringsLatest: () => true };

export const TYPES = new Map(
  Object.entries<TagType>({
    schedule: {
      priority: 1000,
      drafts: (line) => draft(line.get('pattern') ?? 'nightly', 'event:schedule'),
    },
    semver: SEMVER,
    pep440: SEMVER,
    match: { priority: 800, drafts: () => [], bringsLatest: () => true },
    edge: {
      priority: 700,
      drafts: (line) =>
        draft('edge', line.get('branch') ? `branch:${line.get('branch')}` : 'default'),
    },
    ref: {
      priority: 600,
      drafts(line) {
        const event = line.get('event') ?? '';
        if (event === 'pr') return draft('{pr}', 'pr');
        return ['branch', 'tag'].includes(event) ? draft('{ref}', event) : [];
      },
      prefix: (line) => (line.get('event') === 'pr' ? 'pr-' : undefined),
      bringsLatest: (line) => line.get('event') === 'tag',
    },
    raw: { priority: 200, drafts: (line) => (line.get('value') ? draft(line.get('value')!) : []) },
    sha: {
      priority: 100,
      drafts: (line) => draft(line.get('format') === 'long' ? '{sha:40}' : '{sha}'),
      prefix: () => 'sha-',
    },
  }),
);

const PART = /\{\{\s*(raw|version|major|minor|patch)\s*\}\}/g;

/** There, a prerelease gets its whole version in place of any pattern but `{{raw}}`. */
function versionDrafts(line: Attributes): TagLine[] {
  const pattern = (line.get('pattern') ?? '').replace(PART, '{{$1}}');
  if (!pattern || line.get('match') || line.get('value')) return [];
  if (pattern === '{{version}}') return draft('{release}', 'stable,prerelease');
  if (pattern === '{{raw}}') return draft('{ref}', 'stable,prerelease');

  const template = pattern.replace(
    PART,
    (_, part: string) => `{${{ raw: 'ref', version: 'release' }[part] ?? part}}`,
  );
  const isOneRelease = /\{(ref|release|patch)\}/.test(template);
  return [
    ...draft(template, isOneRelease ? 'stable' : 'highest'),
    ...draft('{release}', 'prerelease'),
  ];
}
