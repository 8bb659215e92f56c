// From docker/metadata-action's syntax to ours. The errors and docs/migration.md use these rows.
import { quote, withoutMarkup } from '../support/text';
import { withMonthAndMinutesRight } from '../transforms/date';

export interface Equivalent {
  /** It matches a line that has all these attributes. `TEXT` stands for any value. */
  theirs: string;
  /** Left out where there is no equal. */
  ours?: string;
  note?: string;
}

const ON_SCHEDULE = "if=${{ github.event_name == 'schedule' }}";

/** The first that matches counts. `type=pep440` reads as `type=semver`. */
export const EQUIVALENTS: Equivalent[] = [
  { theirs: 'type=ref,event=branch', ours: '{ref} hash=changed if=branch' },
  { theirs: 'type=ref,event=tag', ours: '{ref} hash=changed if=tag' },
  { theirs: 'type=ref,event=pr', ours: 'pr-{pr}' },
  { theirs: 'type=semver,pattern={{version}}', ours: '{release}' },
  { theirs: 'type=semver,pattern={{raw}}', ours: '{ref} if=stable,prerelease' },
  {
    theirs: 'type=semver,pattern={{major}}.{{minor}}.{{patch}}',
    ours: '{major}.{minor}.{patch} if=highest',
  },
  { theirs: 'type=semver,pattern={{major}}.{{minor}}', ours: '{major}.{minor} if=highest' },
  { theirs: 'type=semver,pattern={{major}}', ours: '{major} if=highest' },
  { theirs: 'type=sha,format=long', ours: 'sha-{sha}', note: 'Set `short-length: 40`.' },
  { theirs: 'type=sha', ours: 'sha-{sha}' },
  { theirs: 'type=edge,branch=TEXT', ours: 'edge if=branch:TEXT' },
  { theirs: 'type=edge', ours: 'edge if=default' },
  { theirs: "type=schedule,pattern={{date 'YYYYMMDD'}}", ours: `{date} ${ON_SCHEDULE}` },
  { theirs: 'type=schedule,pattern=TEXT', ours: `TEXT ${ON_SCHEDULE}` },
  { theirs: 'type=schedule', ours: `nightly ${ON_SCHEDULE}` },
  { theirs: 'type=raw,value=TEXT,enable={{is_default_branch}}', ours: 'TEXT if=default' },
  { theirs: 'type=raw,value=TEXT', ours: 'TEXT' },
  { theirs: 'type=match', note: 'Try `{release}`, `{component}` or `strip=`.' },
  { theirs: 'name=TEXT', ours: 'TEXT', note: 'It is a line of `images`.' },
];

/** What may stand beside any type. */
export const ATTRIBUTES: Record<string, string> = {
  enable: 'Write `if=` with a condition, or with the same expression.',
  prefix: 'Put the text into the template, as in `app-{release}`.',
  suffix: 'Put the text into the template, as in `{release}-alpine`.',
  priority: 'Put the lines in the order that you want.',
};

export const FLAVOR =
  'List the `tags`, with any prefix or suffix in their templates. For `latest=auto`, add `latest if=highest`.';

const KEYS = ['type', 'name', 'value', 'pattern', 'event', ...Object.keys(ATTRIBUTES)];

/** What to write for a line in that action's syntax. Undefined for any other line. */
export function migrationAdvice(line: string): string | undefined {
  if (!line.includes('=')) return undefined;
  const typed = attributesOf(line);
  if (!KEYS.some((key) => typed.has(key))) return undefined;
  // `ghcr.io/a/b,enable=false` and `edge,priority=1` name their value first.
  if (typed.has('') && !typed.has('value')) typed.set('value', typed.get('')!);
  if (typed.has('value') && !typed.has('type')) typed.set('type', 'raw');
  if (typed.get('type') === 'pep440') typed.set('type', 'semver');

  const equal = EQUIVALENTS.find(({ theirs }) => matches(attributesOf(theirs), typed));
  const ours = equal && translate(equal, typed);
  const others = Object.keys(ATTRIBUTES)
    .filter((key) => typed.has(key) && !equal?.theirs.includes(`${key}=`))
    .map((key) => `For ${key}=: ${ATTRIBUTES[key]}`);
  const advice = ours ? `Write ${quote(ours)}.` : 'It has no equivalent here.';
  return withoutMarkup([advice, equal?.note ?? [], ...others].flat().join(' '));
}

function attributesOf(line: string): Map<string, string> {
  const fields = line.replaceAll('"', '').split(',');
  return new Map(
    fields.map((field) => {
      const [, key = '', value = field] = /^\s*(\w+)=(.*)/s.exec(field) ?? [];
      return [key.toLowerCase(), value.trim().replace(/\{\{ (\S+) \}\}/g, '{{$1}}')];
    }),
  );
}

function matches(theirs: Map<string, string>, typed: Map<string, string>): boolean {
  return [...theirs].every(([key, value]) => {
    if (value === 'TEXT') return typed.has(key);
    return key === 'pattern' ? typed.get(key)?.includes(value) : typed.get(key) === value;
  });
}

/** The text round a pattern stays: `v{{major}}` becomes `v{major}`. */
function translate({ theirs, ours }: Equivalent, typed: Map<string, string>): string | undefined {
  const attributes = [...attributesOf(theirs)];
  const [key, value] =
    attributes.find(([name, text]) => text === 'TEXT' || name === 'pattern') ?? [];
  if (!ours || !key || !value) return ours;
  const text = typed.get(key)!;
  const line =
    value === 'TEXT'
      ? ours.replace(value, () => text)
      : ours.replace(/^\S+/, (template) => text.replace(value, template));
  return line
    .replace(/\{\{(?:branch|tag)\}\}/g, '{ref}')
    .replace(/\{\{sha\}\}/g, '{sha}')
    .replace(
      /\{\{date '([^']*)'[^{}]*\}\}/g,
      (_, format: string) => `{date:${withMonthAndMinutesRight(format)}}`,
    );
}
