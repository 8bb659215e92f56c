// The variables that `images` and `tags` add.
import { inputWarningsForLines } from '../conditions/messages';
import type { Facts } from '../facts/facts';
import { textOrReason, type Variable } from '../lines/variable';
import type { Settings } from '../settings/settings';
import { memoizeLast } from '../support/memoize';
import { readLabels } from './labels';
import { imageMessages, lengthWarnings, whyNoImageTags } from './messages';
import { asCsvLines, metadataOf, pairsOf } from './metadata';
import { refuseTheirSyntax } from './metadata-action';
import { readImageLines } from './read';
import { imageTagsFor } from './tags';

export function imageVariables(settings: Settings): Variable[] {
  refuseTheirSyntax(settings);
  const [lines, ownLabels] = [readImageLines(settings), readLabels(settings)];
  const all = [lines.images, lines.tags, lines.ofTip ?? []].flat();
  if (all.length === 0) return [];
  const imageTags = memoizeLast((facts: Facts) => imageTagsFor(lines, facts));
  const metadata = memoizeLast((facts: Facts) => metadataOf(imageTags(facts), ownLabels, facts));
  const json = memoizeLast((facts: Facts) => JSON.stringify(metadata(facts)));
  const labels = [...ownLabels.values()];
  const withLabels = [...all, ...labels.flatMap(({ line }) => line ?? [])];

  const withReason = (text: (facts: Facts) => string | undefined): Variable['outcome'] =>
    textOrReason(text, (facts) =>
      imageTags(facts).tags[0]
        ? { because: 'the labels input removes every label' }
        : whyNoImageTags(imageTags(facts), facts),
    );

  const variables: Variable[] = [
    {
      name: 'GITHUB_DOCKER_TAGS',
      description: 'With `images` or `tags`: each image with each tag, one on each line',
      outcome: withReason((facts) => imageTags(facts).references.join('\n')),
      inputWarnings: [...lines.warnings, ...inputWarningsForLines(all)],
      messages: (facts, published) => imageMessages(lines, imageTags(facts), facts, published),
    },
    {
      name: 'GITHUB_DOCKER_VERSION',
      description: 'With `images` or `tags`: the first tag, without its image',
      outcome: withReason((facts) => imageTags(facts).tags[0]?.name ?? ''),
    },
    {
      name: 'GITHUB_DOCKER_LABELS',
      description: "With `images` or `tags`: the image's labels, one on each line",
      outcome: withReason((facts) => asCsvLines(pairsOf(metadata(facts).labels))),
      lines: withLabels,
      inputWarnings: labels.flatMap(({ warning }) => warning ?? []),
    },
    {
      name: 'GITHUB_DOCKER_ANNOTATIONS',
      description: 'With `images` or `tags`: the labels as annotations, one on each line',
      outcome: withReason((facts) => asCsvLines(metadata(facts).annotations)),
      lines: withLabels,
    },
    {
      name: 'GITHUB_DOCKER_JSON',
      description: 'With `images` or `tags`: the tags, labels and annotations as one line of JSON',
      outcome: withReason(json),
      lines: withLabels,
      // It holds all the other values, so it is the longest.
      messages: (facts) => ({ warnings: lengthWarnings(json(facts), settings.wording) }),
    },
  ];
  return variables.map((variable) => ({ lines: all, ...variable }));
}
