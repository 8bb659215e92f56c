// From docker/metadata-action's `tags` and `flavor` to lines that give the same image tags.
import { readConditionalLine } from '../../conditions/evaluate-line';
import { contradictionWarnings } from '../../conditions/never-true';
import { readLine } from '../../lines/line';
import { latestConditions, type LatestFacts } from './latest';
import { type Attributes, attributesOf, type Flavor, hasTheirSyntax } from './syntax';
import { type TagLine, TYPES } from './types';
import { withoutValue } from './value';

/** What that action takes if it is given no `tags`. */
const DEFAULT_LINES = [
  'type=schedule',
  'type=ref,event=branch',
  'type=ref,event=tag',
  'type=ref,event=pr',
];

interface Translated extends LatestFacts {
  typed: string;
  priority: number;
}

/** A line with no equivalent is a comment. `release` is the git tag that `value=` names. */
export function translateTags(
  given: string[],
  flavor: Flavor,
): { tags: string[]; release: string } {
  const typed = given.length > 0 ? given : DEFAULT_LINES;
  const { release, lines: attributes } = withoutValue(typed.map(attributesOf));
  const lines = typed
    .map((line, index) => translateLine(line, attributes[index]!, flavor))
    .sort((a, b) => b.priority - a.priority);
  const drafts = lines.flatMap(({ drafts }) => drafts);
  const [prefix, suffix] = (['prefix', 'suffix'] as const).map((key) =>
    flavor.onLatest.has(key) ? flavor[key] : '',
  );
  const latest = latestConditions(lines, flavor.latest).map((conditions) =>
    withPlaceholders({ template: `${prefix}latest${suffix}`, conditions }),
  );
  const texts = lines.flatMap((line) => {
    if (line.drafts.length === 0) return `# No equivalent: ${line.typed}`;
    return line.drafts.filter((one) => !isCoveredByAnother(one, drafts)).map(asText);
  });
  return { tags: [...new Set([...texts, ...latest.map(asText)])], release };
}

function translateLine(typed: string, line: Attributes, flavor: Flavor): Translated {
  if (!hasTheirSyntax(typed) && /(?<!\{)\{\w|\s\w+=/.test(typed.replace(EXPRESSION, ''))) {
    return ownLine(typed, flavor);
  }
  const type = TYPES.get(line.get('type') ?? 'raw');
  const prefix = line.get('prefix') ?? type?.prefix?.(line) ?? flavor.prefix;
  const suffix = line.get('suffix') ?? flavor.suffix;
  const enable = line.has('enable') ? [conditionFor(line.get('enable')!)] : [];
  const drafts = (type?.drafts(line) ?? []).map(({ template, conditions }) =>
    withPlaceholders({
      template: prefix + template + suffix,
      conditions: [...conditions, ...enable],
    }),
  );
  return {
    typed,
    priority: Number(line.get('priority') ?? type?.priority) || 0,
    drafts: drafts.every(isValid) ? drafts : [],
    enable: enable[0],
    bringsLatest: type?.bringsLatest?.(line) ?? false,
    isForAllRuns: drafts[0]?.conditions.length === enable.length,
  };
}

/** A line that is in our syntax already only gets the flavor's prefix and suffix. */
function ownLine(typed: string, { prefix, suffix }: Flavor): Translated {
  const template = typed.replace(/^(?:\{[^{}]*\}|\S)+/, (first) => prefix + first + suffix);
  const drafts = [{ template, conditions: [] }];
  return {
    typed,
    priority: 200,
    drafts,
    enable: undefined,
    bringsLatest: false,
    isForAllRuns: false,
  };
}

export function conditionFor(enable: string): string {
  if (/^\{\{\s*is_default_branch\s*\}\}$/.test(enable)) return 'default';
  if (!/^\{\{\s*is_not_default_branch\s*\}\}$/.test(enable)) return enable;
  return '${{ github.ref_name != github.event.repository.default_branch }}';
}

const EXPRESSION = /\$\{\{.*?\}\}/g;

/** What `{{…}}` is here. `{{branch}}` is empty on a git tag, so its line is for branches alone. */
const HANDLEBARS: [typed: RegExp, placeholder: string, condition?: string][] = [
  [/^branch$/, '{ref}', 'branch'],
  [/^tag$/, '{ref}', 'tag'],
  [/^sha$/, '{sha}'],
  [/^base_ref$/, '{base}'],
  [/^((?:commit_)?date) ['"]([^'"]*)['"](?: tz=['"]UTC['"])?$/, '{$1:$2}'],
];

function withPlaceholders(draft: TagLine): TagLine {
  const needed = new Set<string>();
  const template = draft.template.replace(
    /(?<!\$)\{\{\s*([^{}]*?)\s*\}\}/g,
    (all, inner: string) => {
      const [pattern, placeholder = '', condition] =
        HANDLEBARS.find(([typed]) => typed.test(inner)) ?? [];
      if (condition) needed.add(condition);
      return pattern ? inner.replace(pattern, placeholder) : all;
    },
  );
  if (draft.conditions.includes('default')) needed.delete('branch');
  return {
    // There, each run of other characters becomes a hyphen.
    template: template.replace(
      /(\$?\{\{.*?\}\}|\{[^{}]*\})|[^\w.{$-]+/g,
      (_, kept?: string) => kept ?? '-',
    ),
    conditions: [...new Set([...needed, ...draft.conditions])],
  };
}

/** `{release} if=prerelease` adds nothing to `{release}`. */
function isCoveredByAnother(
  { template, conditions: [first, ...rest] }: TagLine,
  all: TagLine[],
): boolean {
  const wider = ['stable,prerelease', ...rest].join();
  return (
    first === 'prerelease' &&
    all.some((other) => other.template === template && other.conditions.join() === wider)
  );
}

/** Leaves out a condition that an empty placeholder makes needless. */
function asText({ template, conditions }: TagLine): string {
  const isImplied = (condition: string): boolean =>
    (condition === 'pr' && template.includes('{pr}')) ||
    (condition === 'stable,prerelease' && template.includes('{release}'));
  return [template, ...conditions.filter((one) => !isImplied(one)).map((one) => `if=${one}`)].join(
    ' ',
  );
}

function isValid(draft: TagLine): boolean {
  try {
    const line = readConditionalLine(
      readLine(`docker-tag ${asText(draft).replace(EXPRESSION, 'true')}`),
    );
    return contradictionWarnings(line).length === 0 && !/^[.-]/.test(draft.template);
  } catch {
    return false;
  }
}
