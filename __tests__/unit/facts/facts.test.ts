import { onDefaultBranch, releaseOfProject, withSource } from '../../../src/facts/facts';
import { ownRef } from '../../../src/source/source';
import { pushOf } from '../../helpers/events';
import { graph, idOf, versionsAt } from '../../helpers/graph';
import { errorOf, stepOf } from '../../helpers/step';

test.each([
  ['v1.0.0', 'tag', 'a'],
  ['v1.0.0', 'branch', 'b'],
  ['v2.0.0', 'tag', 'b'],
])('the same run about %s as a %s has the commit %s', (ref, type, commit) => {
  const { facts } = versionsAt('main@b', graph('a b', 'heads/main=b tags/v1.0.0=a'));
  expect(withSource(facts, ownRef(ref, type, '')).git.commit.sha).toBe(idOf(commit));
});

test('a variable that holds the token is refused', () => {
  const run = (A) => ({ inputs: { token: 'secret', names: 'B = dns-label {env.A}' }, env: { A } });
  expect(errorOf(run(' secret\n'))).toContain(
    'A contains the token, which must not get into a name. Take it out of the inputs.',
  );
  expect(stepOf(run('other')).env.B).toBe('other');
});

test.each([
  ['v1.0.0', '1.0.0'],
  ['api/v1.0.0', undefined],
])("the git tag %s gives the project's release %s", (tag, version) => {
  expect(releaseOfProject(stepOf(pushOf(`refs/tags/${tag}`)).facts)?.version).toBe(version);
});

test('a run can be compared with the default branch only if that is known', () => {
  const { source } = onDefaultBranch(stepOf(pushOf('refs/tags/v1.0.0')).facts);
  expect(source).toMatchObject({ ref: 'main', refType: 'branch' });
  expect(onDefaultBranch(stepOf({ ref: 'refs/heads/a' }).facts)).toBeUndefined();
});
