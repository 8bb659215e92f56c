import { graph, versionsAt } from '../../helpers/graph';

test('a history that lacks a parent is refused', () => {
  const history = graph('a b', 'heads/main=b');
  expect(() => versionsAt('main@b', { ...history, commits: history.commits.slice(1) })).toThrow(
    /the history lacks the commit "\w+"\. Give all the commits of every branch and git tag\./,
  );
});
