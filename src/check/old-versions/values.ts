// The value that a version of github-slug-action gives, by its differences from this action.
import type { Facts } from '../../facts/facts';
import type { Entry } from '../../registry/entries';
import { SHORT } from '../../registry/variants';
import { textIn } from '../../support/outcome';
import { refName } from '../../transforms/ref';
import { short } from '../../transforms/short';
import { type DifferenceName, DIFFERENCES, plainName } from './differences';

type Follows = (name: DifferenceName) => boolean;

/** Those of the differences that can change this variable. */
export function differencesFor(entry: Entry, differences: DifferenceName[]): DifferenceName[] {
  return differences.filter((name) => DIFFERENCES[name].variables.test(plainName(entry)));
}

/** `differences` are from `differencesFor`. With none, it is this action's value. */
export function oldValue(entry: Entry, facts: Facts, differences: DifferenceName[]): string {
  const { row, variant } = entry;
  const follows: Follows = (name) => differences.includes(name);
  const { headRef, ref } = facts.context;
  let value = (follows('nameIsHead') && headRef) || textIn(row.outcome(facts));
  if (follows('nameIsThirdPart') && !ref.startsWith('refs/pull/')) value = ref.split('/')[2] ?? '';
  if (follows('dropsNull') && value.includes('null')) value = '';

  if (!variant) return value;
  if (variant !== SHORT) {
    return oldSlug(value, variant.suffix, facts.settings.slugMaxLength, follows);
  }
  return follows('eightCharacters') ? short(value, 8) : variant.transform(value, facts);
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
