import { problemIn } from '../../../../src/io/history/checkout-problem';

const ALL = '+refs/heads/*:refs/remotes/origin/*';
const ONE = '+refs/heads/main:refs/remotes/origin/main';

function gap({ url = 'https://host/Acme/Web', fetch = [ALL], tagopt = [], ...state }, repository?) {
  const settings = Object.entries({ url: url ? [url] : [], fetch, tagopt });
  const origin = settings.flatMap(([key, all]) => all.map((one) => [`remote.origin.${key}`, one]));
  const found = problemIn(
    { isShallow: false, lacksDefaultBranch: false, origin, ...state },
    repository,
  );
  return found && `${found.kind}: ${found.cause}. ${found.remedy}`;
}

const BRANCHES =
  "incomplete: does not have all branches. Run git remote set-branches origin '*' and git fetch --tags";
const OTHER = 'unusable: is a clone of another repository. Run this in a clone of this one';

test.each([
  [{}, undefined],
  [{ url: 'git@host:acme/web.git' }, undefined],
  [{ url: 'https://host/acme/web.git/' }, undefined],
  [{ url: 'https://host/fork/web' }, OTHER],
  [{ url: '' }, OTHER],
  [{ isShallow: true }, 'incomplete: is shallow. Run git fetch --unshallow --tags'],
  [
    { tagopt: ['--tags', '--tags', '--no-tags'] },
    'incomplete: does not fetch git tags. Run git config --unset remote.origin.tagOpt and git fetch --tags',
  ],
  [{ tagopt: ['--no-tags', '--tags'] }, undefined],
  [{ fetch: [ONE] }, BRANCHES],
  [{ fetch: [ONE, ALL] }, undefined],
  [{ fetch: [ALL, '^refs/heads/old'] }, BRANCHES],
  [{ fetch: ['+refs/*:refs/*'] }, BRANCHES],
  [{ lacksDefaultBranch: true }, BRANCHES],
])('in a workflow, the clone %j', (clone, expected) =>
  expect(gap(clone, 'acme/WEB')).toBe(expected),
);

test.each([
  [{ url: '', fetch: [ONE] }, undefined],
  [{ url: 'https://host/fork/web' }, undefined],
  [{ fetch: [] }, undefined],
  [{ fetch: ['+refs/*:refs/*'] }, undefined],
  [{ fetch: ['+refs/heads/*:refs/heads/*'] }, undefined],
  [{ fetch: ['+refs/heads/*:refs/heads/*', ONE] }, BRANCHES],
])('on the command line, the clone %j', (clone, expected) => expect(gap(clone)).toBe(expected));
