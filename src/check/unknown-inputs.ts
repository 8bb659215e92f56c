// What the check does with an input that an expression gives, and whose value only a real run has.
import type { InputName } from '../settings/inputs';

/** `names` is which variables and outputs the step has. `ownValues` are those that its inputs add. */
type Effect = 'names' | 'ownValues' | 'version' | 'source';

interface UnknownInput {
  /** Its value, or that of an unknown line, where the default would cause false findings. */
  standIn?: string;
  /** What is then unknown too. */
  hides?: Effect[];
}

const UNKNOWN_INPUTS: Partial<Record<InputName, UnknownInput>> = {
  prefix: { hides: ['names'] },
  variables: { hides: ['names'] },
  token: { standIn: 'a token' },
  'slug-maxlength': { standIn: 'nolimit' },
  names: { hides: ['ownValues'] },
  images: { standIn: 'x if=false', hides: ['ownValues'] },
  tags: { standIn: 'x if=false', hides: ['ownValues'] },
  labels: { standIn: '', hides: ['ownValues'] },
  variant: { standIn: 'x', hides: ['ownValues'] },
  component: { standIn: 'x', hides: ['ownValues'] },
  'release-tag': { standIn: 'v{next}', hides: ['ownValues', 'version'] },
  'version-file': { standIn: 'a file', hides: ['names', 'ownValues', 'version'] },
  'version-from': { hides: ['names', 'ownValues', 'version'] },
  'version-key': { hides: ['version'] },
  'version-bump': { hides: ['version'] },
  'version-paths': { hides: ['version'] },
  'version-dependencies': { hides: ['version'] },
  'version-rules': { hides: ['version'] },
  'version-check': { hides: ['version'] },
  'source-ref': { hides: ['source'] },
  'source-sha': { hides: ['source'] },
  'source-pr': { hides: ['source'] },
};

export function standInFor(input: string): string | undefined {
  return UNKNOWN_INPUTS[input as InputName]?.standIn;
}

export function isHidden(effect: Effect, unknown: Set<string>): boolean {
  return [...unknown].some((input) => UNKNOWN_INPUTS[input as InputName]?.hides?.includes(effect));
}
