import fc from 'fast-check';
import { tag } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';
import { check } from '../../helpers/property';

const number = fc.constantFrom(0, 1, 2, 9, 10);

/** A release is made from its parts here, so the reference never has to read a tag. */
const release = fc
  .record({
    component: fc.constantFrom('', '', 'api', '@acme/ui'),
    numbers: fc.array(number, { minLength: 2, maxLength: 4 }),
    ending: fc.constantFrom('', '', '', '+b5', '.Final', '.post2', '.post10', '-rc.1', 'b2'),
    spelling: fc.nat(2),
  })
  .map(({ component, numbers, ending, spelling }) => {
    const starts = component
      ? ['/v', '-', '@'].map((mark) => component + mark)
      : ['v', '', 'release-'];
    const [a, b, c = 0, d = 0] = numbers;
    const post = Number(/post(\d+)/.exec(ending)?.[1] ?? 0);
    return {
      component,
      numbers,
      name: starts[spelling] + numbers.join('.') + ending,
      isStable: !['-rc.1', 'b2'].includes(ending),
      rank: [a, b, c, d, post].reduce((sum, part) => sum * 100 + part),
    };
  });

test('each moving tag ends at the highest stable release of its series', () => {
  check(
    fc.property(fc.array(release, { minLength: 1, maxLength: 12 }), (history) => {
      history.forEach((own, index) => {
        const sofar = history.slice(0, index + 1);
        const run = tag(own.name, { tags: sofar.map(({ name }) => name) });
        ['latest', '{major}', '{major}.{minor}'].forEach((template, length) => {
          const seriesOf = ({ numbers }) => numbers.slice(0, length).join('.') || 'latest';
          const isBeaten = sofar.some(
            (other) =>
              other.isStable &&
              other.component === own.component &&
              seriesOf(other) === seriesOf(own) &&
              other.rank > own.rank,
          );
          const expected = own.isStable && !isBeaten ? seriesOf(own) : '';
          expect(nameFor(`docker-tag ${template} if=highest`, run)).toBe(expected);
        });
      });
    }),
    150,
  );
});
