import { BUILT_IN_RULES } from '../../src/settings/version-rules';
import * as commandLine from './command-line';
import { conditions, stages } from './conditions';
import { commonEvents, eventTable } from './events';
import { HOW_TO } from './how-to';
import * as images from './images';
import * as names from './names';
import { oldVersions } from './old-versions';
import * as readme from './readme';
import * as reference from './reference';
import * as targets from './targets';
import { versionValues } from './versions';

/** What fills each `<!-- generated: NAME -->` in the docs. It is given the page's text up to there. */
export const BLOCKS: Record<string, (before: string) => string> = {
  ...HOW_TO,
  headline: readme.headline,
  'slug-or-name': readme.slugOrName,
  inputs: reference.inputs,
  variables: reference.variables,
  explain: commandLine.explanation,
  slugs: reference.slugs,
  artifacts: reference.artifacts,
  'why-empty': commandLine.whyEmpty,
  events: eventTable,
  'common-events': commonEvents,
  'version-values': versionValues,
  releases: reference.releases,
  placeholders: names.placeholders,
  fitting: names.fitting,
  options: names.options,
  'look-alikes': names.lookAlikes,
  conditions,
  stages,
  'default-tags': images.defaultTags,
  'image-tags': images.imageTags,
  'metadata-action': images.metadataAction,
  'default-tags-compared': images.defaultsCompared,
  'version-rules': () => ['```text', ...BUILT_IN_RULES, '```'].join('\n'),
  'old-versions': oldVersions,
  targets: targets.overview,
  judges: targets.judges,
  'other-services': targets.otherServices,
  versions: targets.versions,
  rules: targets.rules,
};
