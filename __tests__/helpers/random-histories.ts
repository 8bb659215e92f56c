// Random histories, in the notation of `graph` and `repositoryWith`.
import fc from 'fast-check';

const VERSIONS = ['1.0.0', '1.1.0', '1.1.1', '1.2.0', '2.0.0', '1.1.2-rc.1', '2.0.0-rc.1', '0.3.0'];

const commit = fc.record({
  steps: fc.oneof(
    fc.constant([1]),
    fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 2 }),
  ),
  type: fc.constantFrom('fix', 'fix', 'feat', 'docs', 'feat!'),
  folder: fc.constantFrom('api', 'web', 'docs'),
  version: fc.oneof(fc.constant(''), fc.constant(''), fc.constantFrom(...VERSIONS)),
});

/** The commits are `c0`, `c1` and so on, and all descend from `c0`. */
export const histories = () =>
  fc.array(commit, { minLength: 2, maxLength: 12, size: 'max' }).map((all) => {
    const names = all.map((_, index) => `c${index}`);
    const parentsOf = ({ steps }, index) =>
      index === 0 ? [] : [...new Set(steps.map((step) => names[Math.max(index - step, 0)]))];
    const byName = (valueOf) =>
      Object.fromEntries(all.map((one, index) => [names[index], valueOf(one)]));
    return {
      names,
      commits: all.map((one, index) => `${names[index]}<${parentsOf(one, index)}`).join(' '),
      tags: all
        .flatMap(({ version }, index) => (version ? `tags/v${version}=c${index}` : []))
        .join(' '),
      messages: byName(({ type }) => `${type}: a`),
      paths: byName(({ folder }) => `${folder}/a`),
    };
  });
