import type { Settings } from '../settings/settings';
import type { Context } from '../source/context';
import type { Source } from '../source/source';
import { textAt } from '../support/json';
import { parseRelease, type Release } from '../transforms/release';

/** All that a value may depend on. */
export interface Facts {
  context: Context;
  settings: Settings;
  source: Source;
}

/** A variable that the workflow asks for. The runner would not mask a slug of the token. */
export function readEnvironment(name: string, { context, settings: { token } }: Facts): string {
  const value = textAt(context.env, name);
  if (token && value.trim() === token) {
    throw new Error(
      `${name} holds the token, which is never published. Take it out of the inputs.`,
    );
  }
  return value;
}

/** Only a tag of this repository is a release. */
export function releaseOf({ source }: Facts): Release | undefined {
  const isOwnTag = source.refType === 'tag' && source.isFork === false;
  const release = isOwnTag ? parseRelease(source.ref) : undefined;
  return release && source.isMarkedPrerelease ? { ...release, isStable: false } : release;
}
