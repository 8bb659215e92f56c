// A template and its values give a name. docs/reference/names.md describes the steps.
import { InputError } from '../support/input-error';
import { quote } from '../support/text';
import { type Fitted, repair } from './repair';
import { REWRITES } from './rewrites';
import { placeIn, type Template, withZeroVersion } from './template';
import { compose, transliterate } from './transliterate';
import { type Draft, is, type Value } from './value';

/** Changes the values only as far as the template's target demands. */
export function fit(template: Template, given: Value[]): Fitted {
  const { adapt, maxFor } = template.target;
  const values = given.map((value, index) => adapt?.(value, placeIn(template, index)) ?? value);
  template.trace?.adapted?.(given, values);
  const fitted = firstValidName(template, values);
  const max = maxFor?.(fitted.name) ?? Infinity;
  return fitted.name.length > max ? firstValidName({ ...template, max }, values) : fitted;
}

/** For comparing with another run's name. Empty where that run gets none. */
export function tryFit(template: Template, values: Value[]): string {
  try {
    return values.every(({ text }) => text) ? fit(template, values).name : '';
  } catch {
    return '';
  }
}

function firstValidName(template: Template, values: Value[]): Fitted {
  const release = startingRelease(template, values);
  let fitted: Fitted | undefined;
  for (const candidate of candidates(template, values)) {
    const drafts = values.map((value, index) => firstDraft(candidate, value, index));
    template.trace?.drafted?.(candidate, drafts);
    fitted = repair(candidate, drafts);
    if (!fitted.broken && fitted.name.startsWith(release)) return fitted;
    if (release) break;
  }
  const { name, broken } = fitted!;
  if (broken) {
    throw new InputError(
      `the template gives ${quote(name)}, but a valid name ${broken.must}`,
      broken.remedy ?? 'Change the template.',
    );
  }
  throw new InputError(
    `the release ${quote(release)} does not fit this name as it is, and any change would make it another version`,
    'Change the template, max or the tag.',
  );
}

function startingRelease({ target, ownText }: Template, [first]: Value[]): string {
  return target.version && !ownText[0] && first && is(first, 'release') ? first.text : '';
}

/** The templates to try in turn: `semver {ref}` cannot take `main`, but `0.0.0-{ref}` can. */
function candidates(template: Template, [first]: Value[]): Template[] {
  const zero = withZeroVersion(template);
  const isZeroOnly = template.target.version?.isZeroForRefs && first && is(first, 'subject');
  const all = !zero ? [template] : isZeroOnly ? [zero] : [template, zero];
  // A joiner that the line chose, such as `.`, may itself be what the target refuses.
  return template.punctuation ? [...all, { ...all.at(-1)!, punctuation: '' }] : all;
}

function firstDraft(template: Template, given: Value, index: number): Draft {
  const { target, punctuation = target.punctuation } = template;
  const value = { ...given, text: compose(given.text) };
  const anyCase = transliterate(value.text);
  const ascii = target.capitals === 'anywhere' ? anyCase : anyCase.toLowerCase();
  const place = placeIn(template, index);
  const isTrusted = target.trusts?.(value, place);
  const marks = {
    // A version or a registry that starts the name needs its dots, whatever the line chose.
    punctuation: isTrusted && place.startsName ? target.punctuation : punctuation,
    extraMarks: isTrusted ? (target.templateOnly ?? '') : '',
  };
  const allowed = REWRITES[0]!(ascii, marks, target);
  // Every later rewrite leaves single marks too.
  const text = template.hyphens ? allowed.replace(/-+/g, '-').replace(/^-|-$/g, '') : allowed;
  return { value, ascii, ...marks, step: 0, text, takesHash: false };
}
