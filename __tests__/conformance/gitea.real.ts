// The list of tags, the history, and a pull request that was pushed the AGit way, from a real Gitea.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { withToken } from '../helpers/api';
import { git, newRepository } from '../helpers/git';
import { onServer, repositoryWith } from '../helpers/history';
import { published, refusal } from '../helpers/runner';
import { withGitea } from './helpers/gitea';

const MANY = Array.from({ length: 600 }, (_, index) => `v1.${index}.0`);

test('the action reads the tags, history and pull requests of Gitea', () =>
  withGitea(async ({ url, api, newUser, newToken }) => {
    const [owner, guest] = [await newUser('acme'), await newUser('guest')];
    const remote = (name, token) => `${url.replace('//', `//${token}@`)}/acme/${name}.git`;

    async function create(name, tags, isPrivate = true) {
      expect(await api(owner, 'POST', '/user/repos', { name, private: isPrivate })).toMatchObject({
        status: 201,
      });
      const { cwd, sha } = newRepository();
      appendFileSync(
        join(cwd, '.git/packed-refs'),
        tags.map((tag) => `${sha} refs/tags/${tag}\n`).join(''),
      );
      git(cwd, 'push', '--tags', remote(name, owner), 'main');
      // Gitea takes in a push in the background.
      while ((await api(owner, 'GET', `/repos/acme/${name}`)).data.empty) await setTimeout(100);
      return cwd;
    }
    const runIn = (name, token, { inputs, ...run }) =>
      withToken(
        { url: `${url}/api/v1` },
        { ...run, inputs: { token, ...inputs }, env: { GITHUB_REPOSITORY: `acme/${name}` } },
      );
    const release = (name, tag, token = owner) =>
      runIn(name, token, {
        ref: `refs/tags/${tag}`,
        inputs: { tags: '{major} if=highest\nlatest if=highest' },
      });
    const movedBy = async (...args) => (await published(release(...args))).outputs.docker_tags;

    await create('none', []);
    await create('one', ['web/v2.0.0']);
    await create('many', [...MANY, '@acme/ui@3.0.0']);
    expect((await api(owner, 'GET', '/repos/acme/many/git/matching-refs/tags')).status).toBe(404);

    expect(await movedBy('none', 'v1.0.0')).toBe('1\nlatest');
    expect(await movedBy('one', 'web/v1.0.0')).toBe('1');
    expect(await movedBy('one', 'api/v1.0.0')).toBe('1\nlatest');
    expect(await movedBy('many', 'v1.599.0')).toBe('1\nlatest');
    expect(await movedBy('many', 'v1.598.1')).toBe('');
    expect(await movedBy('many', '@acme/ui@2.0.0')).toBe('2');

    // None of these may pass for a repository without tags.
    expect(await refusal(release('many', 'v1.0.0', guest))).toContain('(404)');
    expect(
      await refusal(release('many', 'v1.0.0', await newToken('acme', 'read:issue'))),
    ).toContain('(403)');
    expect(await refusal(release('many', 'v1.0.0', 'f'.repeat(40)))).toContain('(401)');
    expect(await refusal(release('missing', 'v1.0.0'))).toContain('(404)');

    const { folder, sha } = repositoryWith('a b c d', 'heads/main=d tags/v1.0.0=b', {
      messages: { c: 'feat: c', d: 'fix: d' },
      paths: { a: 'api/a', d: 'api/a' },
    });
    await api(owner, 'POST', '/user/repos', { name: 'monorepo', private: true });
    git(folder, 'push', '--tags', remote('monorepo', owner), 'main');
    const ofApi = {
      inputs: { token: owner, 'version-bump': 'commits', 'version-paths': 'api' },
      env: {
        GITHUB_REPOSITORY: 'acme/monorepo',
        GITHUB_SHA: sha.d,
        GITHUB_API_URL: `${url}/api/v1`,
      },
    };
    expect(await published(onServer({ url }, ofApi))).toMatchObject({
      outputs: { version_bump: 'patch', next_version: '1.0.1' },
      warnings: [],
    });

    const cwd = await create('open', [], false);
    git(cwd, 'commit', '--allow-empty', '-m', 'by a guest');
    git(cwd, 'push', remote('open', guest), 'HEAD:refs/for/main/topic');
    git(cwd, 'push', remote('open', owner), 'HEAD:refs/heads/own');
    const pull = { head: 'own', base: 'main', title: 'own' };
    while ((await api(owner, 'POST', '/repos/acme/open/pulls', pull)).status === 404) {
      await setTimeout(100);
    }
    const sourceOf = async (number) =>
      (await published(runIn('open', owner, { inputs: { 'source-pr': number } }))).outputs;
    const source_checkout_ref = git(cwd, 'rev-parse', 'HEAD');
    expect(await sourceOf('1')).toMatchObject({
      source_ref: '',
      source_is_fork: '',
      source_checkout_ref,
    });
    expect(await sourceOf('2')).toMatchObject({ source_ref: 'own', source_is_fork: 'false' });

    // The oldest of 60 open pull requests is not on the first page.
    const branches = Array.from({ length: 60 }, (_, index) => `b${index}`);
    git(cwd, 'push', remote('open', owner), ...branches.map((name) => `HEAD:refs/heads/${name}`));
    for (const head of branches) {
      while (
        (await api(owner, 'POST', '/repos/acme/open/pulls', { ...pull, head })).status === 404
      ) {
        await setTimeout(100);
      }
    }
    const find = { ref: 'refs/heads/own', inputs: { 'source-pr': 'find' } };
    expect((await published(runIn('open', owner, find))).outputs.source_pr_number).toBe('2');
  }));
