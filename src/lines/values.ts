// The placeholders that the ready-made names need, and so every run loads.
import type { Value } from '../names/value';
import { namePart, ownerPart } from '../transforms/part';
import type { Facts } from './facts';

export function refValue({ source }: Facts): Value {
  return {
    text: source.isOwnerUnknown ? '' : source.ref,
    // Where the event does not say, it may be a branch.
    kind: source.refType || 'branch',
    hashPrefix: source.isFork ? `${source.forkOwner.toLowerCase()}:` : '',
  };
}

export function ownerValue({ context }: Facts): Value {
  return { text: ownerPart(context.repository), kind: 'repository' };
}

export function repoValue({ context }: Facts): Value {
  return { text: namePart(context.repository), kind: 'repository' };
}
