// The built-in names, such as GITHUB_SOURCE_DNS_LABEL. They need no parser, so every run has them.
import type { Target } from '../names/target';
import type { Value } from '../names/value';
import type { Facts } from './facts';
import { distinctName, type Fill } from './look-alikes';

/** The values, with `/` between them. Empty where one of them is. `text` is the equal line. */
export function readyMade(
  text: string,
  target: Target,
  ...parts: ((facts: Facts) => Value)[]
): (facts: Facts) => string {
  const ownText = [...parts.map((_, index) => (index > 0 ? '/' : '')), ''];
  const template = { target, ownText, max: target.max };
  const fill: Fill = (facts) => parts.map((part) => ({ value: part(facts), protects: [] }));
  return (facts) => {
    const values = parts.map((part) => part(facts));
    facts.trace?.filled({ where: '', text, template }, values);
    if (!values.every((value) => value.text)) return '';
    const name = distinctName(template, fill, facts);
    facts.trace?.named(name);
    return name;
  };
}
