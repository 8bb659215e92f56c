import { branch, tag } from '../../../scripts/examples/runs';
import { evaluated } from '../../helpers/messages';
import { deletion } from '../../helpers/runs';

const ON_DELETION =
  'gives no name: on a deletion, other branches or git tags may still use its name.';

test.each([
  [
    '{ref}\n{sha}-{pr}\nx if=pr',
    branch('a'),
    ['Input tags, line 2 is left out: {pr} is empty, since a push has no pull request.'],
  ],
  [
    '{ref}\n if=true',
    branch('a'),
    ['Input tags, line 2: the line has options but no tag, so it is left out.'],
  ],
  ['{ref}\nlatest', deletion('a'), [`Input tags, line 2 ${ON_DELETION}`]],
  ['latest', deletion('a'), [`Input tags, line 1 ${ON_DELETION}`]],
  [
    'latest if=highest',
    tag('v1.0', { tags: ['v2.0'] }),
    ['Input tags, line 1: "latest" does not move, because the release "v2.0" is higher.'],
  ],
])('the log for %j (%#)', (tags, run, notes) => {
  expect(evaluated({ images: 'app', tags }, run).notes).toEqual(notes);
});

test.each([
  [40, 1],
  [25, 0],
])('%i long images with 20 long tags get %i warnings', (images, count) => {
  const list = (length) => Array.from({ length }, (_, n) => `${'a'.repeat(100)}${n}`).join();
  const { warnings } = evaluated({ images: list(images), tags: list(20) }, branch('a'));
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('Use fewer images or tags.')));
});
