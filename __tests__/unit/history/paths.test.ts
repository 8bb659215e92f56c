import fc from 'fast-check';
import { historyOf, withAncestors } from '../../../src/history/graph';
import { commitsInPaths } from '../../../src/history/paths';
import { check } from '../../helpers/property';

/** For each commit, how far back its parents are, whether it changes the paths, and whether a merge takes what it brings in. */
const shapes = fc.array(
  fc.tuple(
    fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 }),
    fc.boolean(),
    fc.constantFrom(true, true, false),
  ),
  { minLength: 1, maxLength: 25, size: 'max' },
);
const ENTRIES = [{ excludes: false, matches: (file) => file === 'a' }];

test('a commit counts if it changes a file, and a merge if it takes one that its first parent lacks', () => {
  const property = fc.property(shapes, fc.nat(), (shape, released) => {
    const listed = shape.map(([steps], index) => ({
      sha: String(index),
      parents: steps.filter((step) => step <= index).map((step) => String(index - step)),
    }));
    const { commits } = historyOf({ commits: listed, tags: [], branches: [] });
    const head = commits.get(String(shape.length - 1));
    const old = withAncestors([commits.get(String(released % 30)) ?? []].flat());
    const since = [...withAncestors([head])].filter((one) => !old.has(one));
    const changes = ({ sha }) => shape[sha][1];
    const takes = ({ sha }) => shape[sha][2];

    const kept = (commit, had) => {
      if (had.has(commit)) return [];
      const merged = commit.parents.flatMap((parent, index) =>
        index === 0 || takes(commit)
          ? kept(parent, withAncestors([...had, ...commit.parents.slice(0, index)]))
          : [],
      );
      return [commit, ...merged];
    };
    const all = kept(head, old);
    const countIn = (commit) =>
      all.filter((one) => changes(one) && withAncestors([commit]).has(one)).length;
    const expected = all.filter(
      (one) =>
        changes(one) ||
        (one.parents.length > 1 && takes(one) && countIn(one) > countIn(one.parents[0])),
    );

    const changed = new Map(
      since.map((one) => [
        one.sha,
        { own: changes(one) ? ['a'] : ['b'], merged: takes(one) ? ['a'] : ['b'] },
      ]),
    );
    const ids = (some) => [...some].map(({ sha }) => sha).sort();
    expect(ids(commitsInPaths(since, ENTRIES, changed))).toEqual(ids(expected));
  });
  check(property, 400);
});
