// An image's labels: the OCI ones, which come from the event, and those of the `labels` input.
import type { LineResult } from '../conditions/evaluate-line';
import { type Facts, releaseOfStep } from '../facts/facts';
import { typedLines } from '../settings/input-lines';
import { valuesOf } from '../lines/line';
import { timeOf } from '../lines/time';
import { fit } from '../names/fit';
import type { Settings } from '../settings/settings';
import { InputError, withPosition } from '../support/input-error';
import { textAt } from '../support/json';
import { checkCount } from '../support/syntax';
import { positionOf } from '../support/wording';
import { namePart } from '../transforms/part';
import { type LabelValue, readLabelValue } from './label-value';
import { withoutImageVariant } from './variant';

/** Each is empty where it is unknown. */
const LABELS: Record<string, (facts: Facts, firstTag: LineResult) => string> = {
  created: (facts) => timeOf(facts, 'YYYY-MM-DDTHH:mm:ssZ'),
  description: ({ context }) => textAt(context.payload, 'repository.description'),
  licenses: ({ context }) =>
    // That is GitHub's word for a licence that it does not know.
    textAt(context.payload, 'repository.license.spdx_id').replace(/^NOASSERTION$/, ''),
  revision: ({ source }) => source.sha,
  source: repositoryUrl,
  title: ({ context }) => namePart(context.repository),
  url: repositoryUrl,
  version: (_, firstTag) => versionOf(firstTag),
};

/** By key. */
export type Labels = Map<string, string>;

/** The `labels` input, by key. An empty value removes the label. */
export type OwnLabels = Map<string, LabelValue>;

export function readLabels(settings: Settings): OwnLabels {
  const { wording } = settings;
  const { give } = wording;
  const lines = typedLines('labels', settings).filter(({ text }) => !text.startsWith('#'));
  checkCount(positionOf(wording, 'labels'), lines.length);
  if (lines.length > 0 && !(settings.images + settings.tags).trim()) {
    throw new InputError(
      `there is no image to label`,
      `Also ${give('images')}, or ${give('tags')}.`,
      positionOf(wording, 'labels'),
    );
  }
  return new Map(
    lines.map((line) => {
      const [key, text] = withPosition(line, () => readLabel(line.text));
      return [key, readLabelValue(text, line, settings)];
    }),
  );
}

/** The errors leave the line out, since it may be the rest of a secret that had a line break. */
function readLabel(line: string): [key: string, value: string] {
  const [, typedKey, value = ''] = /^(?:-\s+)?([^=]*)=(.*)/s.exec(line) ?? [];
  const example = 'Write key=value, as in org.opencontainers.image.vendor=Acme.';
  if (typedKey === undefined) throw new InputError('the line has no "="', example);
  const key = typedKey.trim();
  if (/^[^\s"']+$/.test(key)) return [key, value.trim()];
  throw new InputError('the key before the "=" is empty, or has a space or a quote', example);
}

export function labelsFor(firstTag: LineResult, typed: OwnLabels, facts: Facts): Labels {
  const own = new Map(
    [...typed].map(([key, { text, line }]) => [
      key,
      line ? oneLine(valuesOf(line, facts)[0]!.text) : text,
    ]),
  );
  const builtIn = Object.entries(LABELS).map(([name, valueOf]): [string, string] => {
    const key = `org.opencontainers.image.${name}`;
    return [key, own.get(key) ?? oneLine(valueOf(facts, firstTag))];
  });
  return new Map([...builtIn, ...own].filter(([, value]) => value));
}

/** The first tag, without its image variant. On a release, only if it has all the release's numbers, as `1.4.0-alpine` does and `1.4` does not. */
function versionOf({ line, facts, name: tag }: LineResult): string {
  const name = withoutImageVariant(tag, facts.settings);
  const release = releaseOfStep(facts);
  if (!release) return name;
  const hasNumbers = new RegExp(`(?<!\\d)${release.numbers.join('[._-]')}(?!\\d)`).test(name);
  return hasNumbers && !fit(line.template, valuesOf(line, facts)).hasHash ? name : release.version;
}

function repositoryUrl({ context: { payload, env, repository } }: Facts): string {
  const server = textAt(env, 'GITHUB_SERVER_URL').replace(/\/$/, '');
  return (
    textAt(payload, 'repository.html_url') || (server && repository && `${server}/${repository}`)
  );
}

/** A line break would start another label. */
function oneLine(text: string): string {
  return text.replace(/[^ -~\u00a0-\u2027\u202a-\uffff]+/g, ' ').trim();
}
