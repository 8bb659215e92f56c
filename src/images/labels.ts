// An image's OCI labels. They come from the payload and the source, with no request.
import type { Facts } from '../lines/facts';
import { timeOf } from '../lines/time';
import { textAt } from '../support/json';
import { namePart } from '../transforms/part';

/** Each is empty where it is unknown. */
const LABELS: Record<string, (facts: Facts, firstTag: string) => string> = {
  created: (facts) => timeOf(facts, 'YYYY-MM-DDTHH:mm:ssZ'),
  description: ({ context }) => textAt(context.payload, 'repository.description'),
  licenses: ({ context }) =>
    // That is GitHub's word for a licence that it does not know.
    textAt(context.payload, 'repository.license.spdx_id').replace(/^NOASSERTION$/, ''),
  revision: ({ source }) => source.sha,
  source: repositoryUrl,
  title: ({ context }) => namePart(context.repository),
  url: repositoryUrl,
  version: (_, firstTag) => firstTag,
};

export function labelsOf(facts: Facts, firstTag: string): string[] {
  return Object.entries(LABELS).flatMap(([key, valueOf]) => {
    const value = oneLine(valueOf(facts, firstTag));
    return value ? asCsv(`org.opencontainers.image.${key}=${value}`) : [];
  });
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
