// An image's OCI labels. They come from the payload and the source, with no request.
import type { LineResult } from '../conditions/evaluate-line';
import { type Facts, releaseOf } from '../lines/facts';
import { valuesOf } from '../lines/line';
import { timeOf } from '../lines/time';
import { needsHash } from '../names/fit';
import { textAt } from '../support/json';
import { namePart } from '../transforms/part';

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

export function labelsOf(facts: Facts, firstTag: LineResult): string[] {
  return Object.entries(LABELS).flatMap(([key, valueOf]) => {
    const value = oneLine(valueOf(facts, firstTag));
    return value ? asCsv(`org.opencontainers.image.${key}=${value}`) : [];
  });
}

/** The first tag, unless that says less than the release does, as `latest` and a hashed tag do. */
function versionOf({ line, facts, name }: LineResult): string {
  const release = releaseOf(facts);
  if (!release) return name;
  return /\d/.test(name) && !needsHash(line.template, valuesOf(line, facts))
    ? name
    : release.version;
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

/** docker/build-push-action reads CSV, in which a quote after a comma would swallow the next lines. */
function asCsv(label: string): string {
  return label.includes('"') ? `"${label.replaceAll('"', '""')}"` : label;
}
