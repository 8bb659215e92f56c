import fc from 'fast-check';
import { historyOf, withAncestors } from '../../../src/history/graph';
import { withTheirMerges } from '../../../src/history/paths';
import { check } from '../../helpers/property';

/** For each commit, how far back its parents are, and whether it changes the paths. */
const shapes = fc.array(
  fc.tuple(
    fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 }),
    fc.boolean(),
  ),
  { minLength: 1, maxLength: 25, size: 'max' },
);

test('a merge counts exactly if it has a counting commit that its first parent lacks', () => {
  const property = fc.property(shapes, fc.nat(), (shape, released) => {
    const listed = shape.map(([steps], index) => ({
      sha: String(index),
      parents: steps.filter((step) => step <= index).map((step) => String(index - step)),
    }));
    const { commits } = historyOf({ commits: listed, tags: [], branches: [] });
    const old = withAncestors([commits.get(String(released % 30)) ?? []].flat());
    const since = [...withAncestors([commits.get(String(shape.length - 1))])].filter(
      (one) => !old.has(one),
    );
    const changes = ({ sha }) => shape[sha][1];
    const passing = since.filter((one) => one.parents.length < 2 && changes(one));
    const countIn = (commit) => passing.filter((one) => withAncestors([commit]).has(one)).length;
    const expected = since.filter((one) =>
      one.parents.length < 2 ? changes(one) : countIn(one) > countIn(one.parents[0]),
    );
    const ids = (all) => all.map(({ sha }) => sha);
    expect(ids(withTheirMerges(since, changes))).toEqual(ids(expected));
  });
  check(property, 400);
});
