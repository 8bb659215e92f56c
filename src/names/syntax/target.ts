// Reads a target's name, and says what to write for one that is none.
import { InputError, NOWHERE } from '../../support/input-error';
import { nearWords, quote } from '../../support/text';
import type { Target } from '../target';
import { TARGETS } from '../targets';
import { OTHER_SERVICES } from '../targets/other-services';

const MAX_SUGGESTIONS = 5;
const WHERE_LISTED = `The targets are ${[...TARGETS.keys()].join(', ')}.`;

/** Words of targets' names that say nothing of the service. */
const VAGUE = ['name', 'app', 'env', 'run', 'web', 'key', 'load', 'project', 'static'];

export function findTarget(name: string): Target {
  const target = TARGETS.get(name.toLowerCase());
  if (target) return target;
  if (name.includes('{')) {
    throw new InputError(
      `a target must come before the template ${quote(name)}, as in dns-label {ref}`,
      'Write the service that the name is for, such as dns-label, docker-tag or k8s-name.',
    );
  }
  const word = name.toLowerCase();
  const [near, second] = OTHER_SERVICES.has(word) ? [] : nearWords(word, [...TARGETS.keys()]);
  const correction = near && !second ? { typed: name, write: near } : undefined;
  throw new InputError(`unknown target ${quote(name)}`, suggestion(word), NOWHERE, [], correction);
}

function suggestion(name: string): string {
  const line = OTHER_SERVICES.get(name);
  if (line) return `For that service, write ${line}.`;
  const near = nearTargets(name).slice(0, MAX_SUGGESTIONS).map(quote);
  const question = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : '';
  return question || WHERE_LISTED;
}

/** By spelling, else by what a target is for, else by a word of its name. */
function nearTargets(name: string): string[] {
  const all = [...TARGETS.keys()];
  const words = name.split(/[^a-z\d]+/).filter((word) => word.length > 1);
  const has = (text: string): ((word: string) => boolean) => {
    const own = text.toLowerCase().split(/[^a-z\d]+/);
    return (word) => own.includes(word);
  };
  const searches = [
    nearWords(name, all),
    all.filter(
      (one) => words.length > 0 && words.every(has(`${one} ${TARGETS.get(one)!.usedFor}`)),
    ),
    all.filter((one) => words.filter((word) => !VAGUE.includes(word)).some(has(one))),
  ];
  return searches.find((found) => found.length > 0) ?? [];
}
