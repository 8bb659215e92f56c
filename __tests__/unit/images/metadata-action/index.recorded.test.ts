// Pastes the block from our error, and compares the image tags with what docker/metadata-action printed.
import { parse } from 'yaml';
import { planFor } from '../../../../src/registry/plan';
import { checkToken } from '../../../../src/registry/token';
import { readSettings } from '../../../../src/settings/settings';
import { steps } from '../../../fixtures/metadata-action.json';
import { expectTheirTags } from '../../../helpers/metadata-action';
import { errorOf } from '../../../helpers/step';

function errorFor(inputs) {
  const [words, ...block] = errorOf({ inputs }).split('\n');
  return { words, pasted: parse(block.join('\n')) };
}

test.each(steps.map((step) => [step.with, step.tags]))('%j', (given, theirs) => {
  const { words, pasted } = errorFor(given);
  expectTheirTags(theirs, pasted, words);
});

test("the error for a missing token has that action's default lines", () => {
  const settings = readSettings((input) => ({ images: 'app' })[input]);
  const error = (() => {
    try {
      checkToken(planFor(settings).needs, settings);
    } catch (thrown) {
      return thrown;
    }
  })();
  expect(error.remedy).toContain('v1.2.3 would become 1.2.3');
  const pasted = { token: 'a', ...parse(error.block.join('\n')) };
  expectTheirTags(steps[0].tags, pasted, 'only the highest stable release');
});

test.each([
  ['type=sha', []],
  ['type=ref,event=branch', ['gets a hash']],
  ['type=semver,pattern={{major}}', ['only the highest', 'no image tag 0']],
  ['type=sha\ntype=match,pattern=(.*)', ['only the highest', 'as a comment']],
])('the error for %j names only the exceptions that apply', (tags, named) => {
  const { words } = errorFor({ tags });
  expect(
    ['only the highest', 'gets a hash', 'no image tag 0', 'as a comment'].filter((text) =>
      words.includes(text),
    ),
  ).toEqual(named);
});

test('flavor alone gives the default lines of that action, and a line of images is translated too', () => {
  const { words, pasted } = errorFor({
    images: 'name=a/b,enable=true\nc',
    flavor: 'suffix=-3.10,onlatest=true',
  });
  expect(words).toMatch(/^Input images, line 1: .* Remove flavor, and use these inputs:$/);
  expect(pasted).toEqual({
    tags: 'nightly if=event:schedule\n{ref} if=branch\n{ref} if=tag\npr-{pr}\nlatest if=highest\n',
    images: 'a/b if=true\nc\n',
    variant: '3.10',
    token: '${{ github.token }}',
  });
});
