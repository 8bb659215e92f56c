// A step that was moved here from docker/metadata-action gets an error with the inputs to paste.
import { typedLines } from '../../settings/input-lines';
import type { Settings } from '../../settings/settings';
import { InputError } from '../../support/input-error';
import { quote } from '../../support/text';
import { positionOf } from '../../support/wording';
import { asYamlLines } from '../../support/yaml-lines';
import { dateFormatWarning } from '../../transforms/date';
import {
  attributesOf,
  entriesIn,
  hasLineInTheirSyntax,
  hasTheirSyntax,
  readFlavor,
} from './syntax';
import { conditionFor, translateTags } from './tags';

export interface MovedStep {
  images: string;
  tags: string;
  flavor: string;
  hasToken: boolean;
}

export interface Translation {
  /** By input. Those of several lines are lists. */
  inputs: { tags: string[] } & Record<string, string | string[]>;
  /** What is not as it was there, each as a part of a sentence. */
  changes: string[];
}

/** All that differs from that action's image tags, and the lines for which it does. */
export const CHANGES: [line: RegExp, change: string][] = [
  [/if=highest/, 'only the highest stable release moves a tag such as latest or 1.2'],
  [/^[^#]*\{ref\}(?!.*if=stable)/, 'a branch that looks like a release or another tag gets a hash'],
  [/^(\{major\}|0)( |$)/, 'there is no image tag 0'],
  [/^#/, 'a line with no equivalent is left as a comment'],
];

const ABOUT_THE_RELEASE: (typeof CHANGES)[number] = [
  /^[^#]*(if=(branch|default|tag|pr)\b|\{pr\})/,
  'while source-ref names a release, every line is about that release, so a line for a branch or a pull request needs a step of its own',
];

/** Ignoring `flavor: suffix=-alpine` would push that image as `latest`. */
export function refuseTheirSyntax(settings: Settings): void {
  const { images, tags, flavor, token, wording } = settings;
  const lines = [...typedLines('images', settings), ...typedLines('tags', settings)];
  const line = lines.find(({ text }) => hasLineInTheirSyntax(text));
  if (!line && !(flavor && entriesIn(`${images}\n${tags}`).length > 0)) return;

  const translation = translateStep({ images, tags, flavor, hasToken: token !== '' });
  const remedy = [
    changesInWords(translation),
    'If a value came from an expression, put the expression back in its place.',
    `${flavor ? 'Remove flavor, and use' : 'Use'} these inputs:`,
  ];
  throw new InputError(
    line
      ? `${quote(line.text)} is docker/metadata-action's syntax`
      : "that is docker/metadata-action's",
    remedy.join(' '),
    line ?? positionOf(wording, 'flavor'),
    asYamlLines(translation.inputs),
  );
}

export function translateStep({ images, tags, flavor: typed, hasToken }: MovedStep): Translation {
  const [flavor, tagLines, imageLines] = [readFlavor(typed), entriesIn(tags), entriesIn(images)];
  // A suffix that every tag gets is an image variant.
  const isOnAll =
    flavor.onLatest.has('suffix') && !tagLines.some((line) => attributesOf(line).has('suffix'));
  const variant =
    isOnAll && /^-([a-z\d]+([._-][a-z\d]+)*|\$\{\{[^{}]*\}\})$/i.exec(flavor.suffix)?.[1];
  const { tags: lines, release } = translateTags(
    tagLines,
    variant ? { ...flavor, suffix: '' } : flavor,
  );
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  const needsToken = !hasToken && has(/^[^#]*(if=highest|\{commit_date)/);
  return {
    inputs: {
      tags: lines,
      ...(imageLines.some(hasTheirSyntax) && { images: imageLines.map(translateImage) }),
      ...(variant && { variant }),
      ...(release && { 'source-ref': `refs/tags/${release}` }),
      // With `source-ref`, the event's commit is not taken for that git tag's.
      ...(release && has(/^[^#]*\{sha/) && { 'source-sha': '${{ github.sha }}' }),
      ...(needsToken && { token: '${{ github.token }}' }),
    },
    changes: [...CHANGES, ...(release ? [ABOUT_THE_RELEASE] : [])]
      .filter(([pattern]) => has(pattern))
      .map((row) => (row === CHANGES[0] && whatMovesLatest(lines)) || row[1]),
  };
}

/** Undefined unless a line gives `latest` to a backport. */
function whatMovesLatest(lines: string[]): string | undefined {
  const line = lines.find(
    (one) => /^latest( |$)/.test(one) && !/ if=(highest|default|branch|pr|false)( |$)/.test(one),
  );
  return (
    line &&
    `only the highest stable release moves a tag that has if=highest, but the line ${quote(line)} still moves latest on a backport`
  );
}

/** Our lines for the image tags that that action gives if it has no `tags`. */
export function theirDefaultTags(): string[] {
  return translateTags([], readFlavor('')).tags;
}

export function changesInWords({ inputs, changes }: Translation): string {
  const exceptions = changes.length > 0 ? `, except that ${changes.join('; ')}` : '';
  const dates = String(inputs.tags).matchAll(/\{((?:commit_)?date):([^{}]*)\}/g);
  return [
    `The lines below give the same image tags${exceptions}.`,
    ...new Set([...dates].flatMap(([, name, format]) => dateFormatWarning(format!, name) ?? [])),
  ].join(' ');
}

function translateImage(line: string): string {
  if (!hasTheirSyntax(line)) return line;
  const attributes = attributesOf(line);
  const [name = attributes.get('value'), enable] = [
    attributes.get('name'),
    attributes.get('enable'),
  ];
  // An empty expression leaves `name=`, which that action skips.
  return `${name || '"" optional'}${enable ? ` if=${conditionFor(enable)}` : ''}`;
}
