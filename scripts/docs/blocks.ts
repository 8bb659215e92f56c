import { eventTable } from './events';
import * as names from './names';
import * as reference from './reference';

/** What fills each `<!-- generated: NAME -->` in the docs. */
export const BLOCKS: Record<string, () => string> = {
  headline: reference.headline,
  inputs: reference.inputs,
  variables: reference.variables,
  variants: reference.variants,
  flags: reference.flags,
  slugs: reference.slugs,
  artifacts: reference.artifacts,
  events: eventTable,
  placeholders: names.placeholders,
  errors: names.errors,
  fitting: names.fitting,
  targets: names.targets,
};
