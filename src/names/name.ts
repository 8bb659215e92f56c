import type { Facts } from '../facts';
import { quote, truncate } from '../text';
import { type Filling, fit } from './fit';
import { locate, type NameLine } from './parse';
import { type TargetName, TARGETS } from './targets';
import { type Gap, parseTemplate, type Template } from './template';

/** The name for a line of `names`. An empty placeholder is an error. */
export function nameFor({ where, template }: NameLine, facts: Facts): string {
  return locate(where, () => {
    const empty = template.gaps.find((gap) => !fill(gap, facts));
    if (!empty) return fitTemplate(template, facts);
    throw new Error(
      `${truncate(empty.typed, 100)} is empty on this ${quote(facts.context.eventName)} event, and the name without it could be someone else's. Skip the step with if:, or ${empty.choices[0]!.remedy(facts)}.`,
    );
  });
}

/** A built-in name, which is empty where one of its placeholders is. */
export function readyMade(target: TargetName, text: string): (facts: Facts) => string {
  return (facts) => {
    const template = parseTemplate(text, TARGETS[target]);
    return template.gaps.every((gap) => fill(gap, facts)) ? fitTemplate(template, facts) : '';
  };
}

function fill({ choices }: Gap, facts: Facts): Filling | undefined {
  return choices.map((choice) => choice.fill(facts)).find(({ value }) => value);
}

function fitTemplate(template: Template, facts: Facts): string {
  const fillings = template.gaps.flatMap((gap) => fill(gap, facts) ?? []);
  return fit(template, fillings, template.alwaysHash, facts.transliterate);
}
