// On a straight history, `git describe` must agree about the release and the count at every commit.
import { git } from '../helpers/git';
import { onServer, repositoryWith, serve } from '../helpers/history';
import { published } from '../helpers/runner';

test('the release, the count and the commit are those of git describe', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `c${index}`);
  const tags =
    'tags/v0.9.0=c0 tags/v0.10.0=c1 tags/v1.0.0-rc.1=c13 tags/v1.0.0=c17 tags/v1.0.1=c30';
  const repository = repositoryWith(names.join(' '), `heads/main=c39 ${tags}`);
  const inputs = { names: 'DESCRIBED = docker-tag v{current}-{commits}-g{sha}' };
  for (const GITHUB_SHA of Object.values(repository.sha)) {
    // A server stops answering after 40 requests, so each run gets its own.
    const server = await serve(repository);
    const { env } = await published(onServer(server, { inputs, env: { GITHUB_SHA } }));
    expect(env.DESCRIBED).toBe(
      git(repository.folder, 'describe', '--tags', '--long', '--abbrev=7', GITHUB_SHA),
    );
  }
});
