import fc from 'fast-check';
import { valuesFor } from '../../src/library';

export const imageValues = (inputs, run) => valuesFor({ tags: [], ...run, inputs });

/** The list, with spaces between its lines. */
export const referencesFor = (inputs, run) =>
  imageValues(inputs, run).GITHUB_DOCKER_TAGS.replaceAll('\n', ' ');

/** Any text, with much of what a CSV parser or a list of lines trips over. */
export const descriptions = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'",\n\r\t #=\\\'a\u2028\u0085\ufeff\0', ',"', '""', '\r\n', 'x=y'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
  maxLength: 30,
});
