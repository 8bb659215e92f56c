import { isVariableName, isWholeNumber, readBoolean, unquote } from '../support/syntax';
import { type Wording, WORKFLOW_WORDING } from '../support/wording';
import type { ArtifactOptions } from '../transforms/artifact';
import { type Matcher, matcherOf, patternFault } from '../transforms/pattern';
import { isRefName } from '../transforms/ref';
import { MIN_SHORT_LENGTH } from '../transforms/short';
import { type InputName, INPUTS } from './inputs';
import { type Given, listEntries, type Reader, readerOf } from './reader';
import { readReleaseTags, type ReleaseTagLine } from './release-tag';
import { readSourceInputs, type SourceInputs } from './source-inputs';
import { readVersionInputs, type VersionInputs } from './version-inputs';

export interface Settings extends VersionInputs {
  prefix: string;
  slugMaxLength: number;
  /** Undefined lets git decide. */
  shortLength: number | undefined;
  artifact: ArtifactOptions;
  variables: string[];
  /** These four are not parsed, and not trimmed, so that errors count leading blank lines. */
  names: string;
  images: string;
  tags: string;
  labels: string;
  /** As it ends an image tag, without the `-` before it. Empty for none. */
  imageVariant: string;
  /** Only this component's git tags are releases. Undefined for any, and empty for those of no component. */
  component: string | undefined;
  releaseTags: ReleaseTagLine[];
  /** docker/metadata-action's input, if a step that was moved from there still has it. */
  flavor: string;
  annotationLevels: string[];
  /** One for each pattern of `ignore-tags`. */
  ignoredTags: Matcher[];
  versionCheck: boolean;
  sourceInputs: SourceInputs;
  token: string;
  publishEnv: boolean;
  summary: boolean;
  wording: Wording;
}

/** Reads and checks every input. */
export function readSettings(given: Given, wording = WORKFLOW_WORDING): Settings {
  const read = readerOf(given, wording);
  const { releaseTags, component } = readReleaseTags(read, readComponent(read));
  return {
    prefix: readPrefix(read),
    slugMaxLength: readSlugMaxLength(read),
    shortLength: readShortLength(read),
    artifact: {
      prefix: read.text('artifact_prefix'),
      extension: read.text('artifact_extension'),
      appendSha: readSwitch(read, 'append_sha'),
    },
    variables: readVariables(read),
    names: read.raw('names'),
    images: read.raw('images'),
    tags: read.raw('tags'),
    labels: read.raw('labels'),
    imageVariant: readImageVariant(read),
    component,
    releaseTags,
    flavor: given('flavor')?.trim() ?? '',
    annotationLevels: readAnnotationLevels(read),
    ignoredTags: readIgnoredTags(read),
    ...readVersionInputs(read, releaseTags.length > 0),
    versionCheck: readSwitch(read, 'version-check'),
    sourceInputs: readSourceInputs(read),
    token: read.text('token'),
    publishEnv: readSwitch(read, 'publish-env'),
    summary: readSwitch(read, 'summary'),
    wording,
  };
}

function readPrefix({ text, refuse }: Reader): string {
  if (/^[\w.-]*$/.test(text('prefix'))) return text('prefix');
  return refuse('prefix', 'Use only letters, digits, "_", "-" and ".", such as CI_.');
}

function readSlugMaxLength({ text, refuse }: Reader): number {
  const value = text('slug-maxlength');
  if (value.toLowerCase() === 'nolimit') return Infinity;
  if (isWholeNumber(value, 1)) return Number(value);
  return refuse('slug-maxlength', 'Write a positive whole number, such as 63, or nolimit.');
}

function readShortLength({ text, refuse }: Reader): number | undefined {
  const value = text('short-length');
  if (!value) return undefined;
  if (isWholeNumber(value, MIN_SHORT_LENGTH)) return Number(value);
  const remedy = `Write a whole number from ${MIN_SHORT_LENGTH}, or nothing to let git decide.`;
  return refuse('short-length', remedy);
}

function readImageVariant({ text, refuse }: Reader): string {
  const typed = text('variant');
  const variant = typed.replace(/[^\w.-]+/g, '-').replace(/^[\W_]+|(?<![\W_])[\W_]+$/g, '');
  // Dropping a letter such as `é` could give two image variants one suffix.
  if (!typed || (variant && /^[ -~]+$/.test(typed))) return variant;
  return refuse('variant', 'Write one line with ASCII letters or digits, such as alpine.');
}

function readComponent({ text, refuse }: Reader): string | undefined {
  const component = text('component');
  if (
    !component ||
    (isRefName(component) && !/[-_@]$|,/.test(component) && !/[/@]v?\d+\.\d/.test(component))
  ) {
    return component || undefined;
  }
  return refuse(
    'component',
    'Write only the part of the git tags before the version and its separator: web for web/v1.5.0.',
  );
}

function readSwitch({ text, refuse }: Reader, name: InputName): boolean {
  const value = readBoolean(text(name) || INPUTS[name].default);
  return value ?? refuse(name, 'Write true or false (or yes/no, on/off, 1/0).');
}

function readList(read: Reader, name: InputName, separator: RegExp): string[] {
  return listEntries(read, name, separator).map(({ text }) => text);
}

/** As Buildx reads it: a level, with a platform in brackets if it is for that one alone. */
const ANNOTATION_LEVEL = /^(manifest|index)(-descriptor)?(\[[\w/-]+\])?$/;

function readAnnotationLevels(read: Reader): string[] {
  const levels = readList(read, 'annotation-levels', /[\s,]+/).map((one) => one.toLowerCase());
  const invalid = levels.find((level) => !ANNOTATION_LEVEL.test(level));
  if (invalid) {
    const remedy =
      'Write manifest, index, manifest-descriptor or index-descriptor, with commas between them.';
    read.refuse('annotation-levels', remedy, invalid);
  }
  return levels.length > 0 ? [...new Set(levels)] : [INPUTS['annotation-levels'].default];
}

function readIgnoredTags(read: Reader): Matcher[] {
  return readList(read, 'ignore-tags', /,/)
    .map(unquote)
    .map((pattern) => {
      const several = 'Put a comma or a line break between two patterns.';
      const negated = 'There is no "not". List only the tags to ignore.';
      const fault = /\s/.test(pattern)
        ? several
        : patternFault(pattern, { several, negated, example: 'v17.*' });
      return fault ? read.refuse('ignore-tags', fault, pattern) : matcherOf(pattern);
    });
}

function readVariables(read: Reader): string[] {
  const names = readList(read, 'variables', /[\s,]+/);
  const invalid = names.find((name) => !isVariableName(name));
  if (invalid === undefined) return [...new Set(names)];
  const remedy = 'Write the names of environment variables (letters, digits, "_"), not values.';
  return read.refuse('variables', remedy, invalid);
}
