import type { Facts } from '../facts/facts';
import { short } from '../transforms/short';
import { slug, slugUrl } from '../transforms/slug';

/** A further variable that is made from a row's value, and named by adding a suffix. */
export interface Variant {
  suffix: string;
  description: string;
  transform: (value: string, facts: Facts) => string;
}

export const SLUGS: readonly Variant[] = [
  {
    suffix: '_SLUG',
    description: 'in lower case, with only letters, digits, `.`, `_` and `-`',
    transform: slugOf(slug, { keepCase: false }),
  },
  {
    suffix: '_SLUG_CS',
    description: 'in its original case, with only letters, digits, `.`, `_` and `-`',
    transform: slugOf(slug, { keepCase: true }),
  },
  {
    suffix: '_SLUG_URL',
    description: 'in lower case, with only letters, digits and `-`',
    transform: slugOf(slugUrl, { keepCase: false }),
  },
  {
    suffix: '_SLUG_URL_CS',
    description: 'in its original case, with only letters, digits and `-`',
    transform: slugOf(slugUrl, { keepCase: true }),
  },
];

export const SHORT: Variant = {
  suffix: '_SHORT',
  description: 'shortened',
  transform: (sha, { settings, shortLengths }) =>
    short(sha, settings.shortLength ?? shortLengths?.get(sha)),
};

function slugOf(transform: typeof slug, { keepCase }: { keepCase: boolean }): Variant['transform'] {
  return (value, { settings }) => transform(value, { maxLength: settings.slugMaxLength, keepCase });
}
