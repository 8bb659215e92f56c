import { at, numberAt, textAt } from '../support/json';
import { ownerPart } from '../transforms/part';
import type { Context } from './context';
import type { Source } from './source';

/** Ids decide, since a name can change. Undefined when the objects have nothing to compare. */
export function isSameRepository(a: unknown, b: unknown): boolean | undefined {
  const pair = [
    [numberAt(a, 'id'), numberAt(b, 'id')],
    [textAt(a, 'full_name').toLowerCase(), textAt(b, 'full_name').toLowerCase()],
  ].find(([left, right]) => left && right);
  return pair && pair[0] === pair[1];
}

export function isThisRepository(other: unknown, context: Context): boolean | undefined {
  return isSameRepository(other, {
    id: at(context.payload, 'repository.id'),
    full_name: textAt(context.payload, 'repository.full_name') || context.repository,
  });
}

/**
 * Where a branch lives. The repository's own `fork` field is no help: it is true for every branch of
 * a repository that is itself a fork. Null is GitHub's word for a repository that was deleted.
 */
export function forkFieldsOf(
  repository: unknown,
  context: Context,
  lastKnownOwner = '',
): Partial<Source> {
  const isHere = repository === null ? false : isThisRepository(repository, context);
  if (isHere !== false) return { isFork: isHere ? false : undefined };
  const forkRepository = textAt(repository, 'full_name');
  const forkOwner =
    ownerPart(forkRepository) || textAt(repository, 'owner.login') || lastKnownOwner;
  // GitHub shows every deleted account as "ghost".
  const isOwnerUnknown = !forkOwner || forkOwner === 'ghost';
  return { isFork: true, forkOwner, forkRepository, isOwnerUnknown };
}
