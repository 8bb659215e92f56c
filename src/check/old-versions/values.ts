// The value that a version of github-slug-action gives, by its differences from this action.
import type { Facts } from '../../lines/facts';
import type { Entry } from '../../registry/entries';
import { SHORT } from '../../registry/variants';
import { refName } from '../../transforms/ref';
import { short } from '../../transforms/short';
import { DIFFERENCES, plainName, type Rule } from './differences';

type Follows = (rule: Rule) => boolean;

/** Those of the rules that can change this variable. */
export function rulesFor(entry: Entry, rules: Rule[]): Rule[] {
  return rules.filter((rule) => DIFFERENCES[rule].variables.test(plainName(entry)));
}

/** `rules` are from `rulesFor`. With none, it is this action's value. */
export function oldValue(entry: Entry, facts: Facts, rules: Rule[]): string {
  const { row, variant } = entry;
  const follows: Follows = (rule) => rules.includes(rule);
  const { headRef, ref } = facts.context;
  let value = (follows('nameIsHead') && headRef) || row.value(facts);
  if (follows('nameIsThirdPart')) value = thirdPart(headRef || ref);
  if (follows('dropsNull') && value.includes('null')) value = '';

  if (!variant) return value;
  if (variant !== SHORT) {
    return oldSlug(value, variant.suffix, facts.settings.slugMaxLength, follows);
  }
  return follows('eightCharacters') ? short(value, 8) : variant.transform(value, facts);
}

/** As `cut -d/ -f3`, which passes a text without a `/` on. */
function thirdPart(ref: string): string {
  return ref.includes('/') ? (ref.split('/')[2] ?? '') : ref;
}

function oldSlug(value: string, suffix: string, maxLength: number, follows: Follows): string {
  const isUrl = suffix.includes('_URL');
  const keepsDots = !isUrl && !follows('replacesDots');
  const keepsUnderscores = isUrl
    ? follows('urlKeepsUnderscores')
    : keepsDots && !follows('replacesUnderscores');
  const kept =
    (keepsDots ? '.' : '') + (keepsUnderscores ? '_' : '') + (follows('mergesHyphens') ? '' : '-');
  const replaced = new RegExp(`[^A-Za-z0-9${kept}]${follows('hyphenForEach') ? '' : '+'}`, 'g');

  const text = withoutRefs(suffix.endsWith('_CS') ? value : value.toLowerCase(), follows)
    .replace(replaced, '-')
    .replace(/^-+|-+$/g, '')
    .slice(0, maxLength);
  return follows(isUrl ? 'urlKeepsLastHyphen' : 'keepsLastHyphen') ? text : text.replace(/-+$/, '');
}

function withoutRefs(value: string, follows: Follows): string {
  if (follows('dropsRefsAnywhere')) return value.replace(/refs\/[^/]*\//, '');
  return follows('keepsRefsPull') && value.startsWith('refs/pull/') ? value : refName(value);
}
