import fc from 'fast-check';
import { tag } from '../../../scripts/examples/runs';
import { nameFor, valuesFor } from '../../../src/library';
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

/** Each with the releases that it lets through, which the reference works out from their parts. */
const FILTERS = {
  '': () => true,
  'if=tag:v*': ({ name }) => name.startsWith('v'),
  'if=tag:api/*,tag:v1.*': ({ name }) => /^(api\/|v1\.)/.test(name),
  'if=tag:**.0* if=stable': ({ name }) => name.includes('.0'),
};
const IGNORED = {
  '': () => false,
  'v10.*, 10.*': ({ name }) => /^v?10\./.test(name),
  '**9*': ({ name }) => name.includes('9'),
};

test('in any order, with patterns and ignore-tags, a name ends at the highest release it may', () => {
  const histories = fc.uniqueArray(release, {
    maxLength: 10,
    selector: ({ component, rank }) => `${component} ${rank}`,
  });
  const [filters, ignored] = [FILTERS, IGNORED].map((one) => fc.constantFrom(...Object.keys(one)));
  // A run sees the tags that were pushed before it, or all if they were pushed at once.
  const property = fc.property(
    histories,
    filters,
    ignored,
    fc.boolean(),
    (history, filter, ignore, isAtOnce) => {
      const lines = ['latest', '{major}', '{major}.{minor}'].map(
        (name) => `{component|'app'}_${name} ${filter} if=highest`,
      );
      const inputs = { tags: lines.join('\n'), 'ignore-tags': ignore };
      const registry = {};
      history.forEach(({ name }, index) => {
        const tags = history.slice(0, isAtOnce ? undefined : index + 1).map((one) => one.name);
        const pushed = valuesFor(tag(name, { tags, inputs })).GITHUB_DOCKER_TAGS;
        for (const imageTag of pushed.split('\n').filter(Boolean)) registry[imageTag] = name;
      });

      const expected = history
        .filter((one) => one.isStable && FILTERS[filter](one) && !IGNORED[ignore](one))
        .sort((a, b) => a.rank - b.rank)
        .flatMap(({ component, numbers: [major, minor], name }) =>
          ['latest', major, `${major}.${minor}`].map((series) => [
            `${component.replace('@acme/', 'acme-') || 'app'}_${series}`,
            name,
          ]),
        );
      expect(registry).toEqual(Object.fromEntries(expected));
    },
  );
  check(property, 300);
});
