// Stands in for the actions that the recipes use, but for this one, which is real.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { matcherOf } from '../../../src/transforms/pattern';
import { reply, startApi, withToken } from '../../helpers/api';
import { git } from '../../helpers/git';
import { onServer, serve } from '../../helpers/history';
import { newFile } from '../../helpers/process';
import { runAction } from '../../helpers/runner';
import { writeArtifacts } from './services';

export const ACTIONS = {
  async 'owner/slug-action@v1'({ cwd, hub, inputs, run }) {
    const options = { ...run, cwd, inputs };
    // Without a token, the server's address only goes into an image's labels.
    const env = { ...run.env, GITHUB_SERVER_URL: 'http://127.0.0.1:1' };
    if (!inputs.token) return runAction({ ...options, env });
    if (
      inputs['version-from'] ||
      inputs['release-tag'] ||
      /if=tip/.test(Object.values(inputs).join())
    ) {
      const server = await serve({ folder: hub.origin });
      return runAction(onServer(server, { ...options, inputs: { 'version-from': '', ...inputs } }));
    }
    const api = await startApi((response) => {
      const { url } = response.req;
      const [, start] = /matching-refs\/(.*)/.exec(decodeURIComponent(url)) ?? [];
      const tags = hub.tags().filter((ref) => ref.startsWith(`refs/${start}`));
      const answer = start ? tags.map((ref) => ({ ref })) : hub.pulls[url.split('/').at(-1)];
      reply(answer ? 200 : 404, answer ?? {})(response);
    });
    return runAction(withToken(api, options));
  },

  /** A `ref` gives its tip as it is now. The file `commit` shows later what was built. */
  'actions/checkout@v7'({ cwd, hub, event, inputs }) {
    let commit;
    try {
      commit = git(hub.origin, 'rev-parse', '--verify', `${inputs.ref || event.sha}^{commit}`);
    } catch {
      return { code: 1, stdout: '', stderr: 'No such ref' };
    }
    git(cwd, 'clone', '--shared', '--no-checkout', hub.origin, '.');
    git(cwd, 'checkout', '--detach', commit);
    writeFileSync(join(cwd, 'commit'), commit);
    return { outputs: { commit } };
  },

  'actions/setup-node@v7'({ inputs: { 'registry-url': url } }) {
    const settings = `registry=${url}/\n${url.replace(/^\w+:/, '')}/:_authToken=\${NODE_AUTH_TOKEN}`;
    return { env: { NPM_CONFIG_USERCONFIG: newFile(settings) } };
  },

  'actions/upload-artifact@v7'({ cwd, services, event, attempt, inputs: { name, path } }) {
    const uploaded = (services.artifacts[event.number] ??= {});
    // A re-run replaces the artifacts of the attempt before it.
    expect(uploaded[name]?.attempt).not.toBe(attempt);
    const file = readdirSync(cwd).find(matcherOf(path));
    uploaded[name] = { attempt, path: file, bytes: readFileSync(join(cwd, file)) };
  },

  'actions/download-artifact@v8'({ services, event, inputs }) {
    const uploads = services.artifacts[event.number];
    // A pattern that matches one artifact alone gets no folder for it.
    const isFlat = inputs['merge-multiple'] === 'true' || Object.keys(uploads).length === 1;
    writeArtifacts(inputs.path, uploads, isFlat);
  },

  /** For Enterprise Server. It knows no `pattern`, and gives each artifact a folder. */
  'actions/download-artifact@v3-node20'({ services, event, inputs }) {
    expect(Object.keys(inputs)).toEqual(['path']);
    writeArtifacts(inputs.path, services.artifacts[event.number]);
  },

  /** It tags the commit of a merged release pull request, which need not be the run's. */
  'googleapis/release-please-action@v5'({ hub, permissions }) {
    expect(permissions).toMatchObject({ contents: 'write', 'pull-requests': 'write' });
    return { outputs: hub.tagPendingRelease() };
  },

  'docker/setup-buildx-action@v4'() {},
  'astral-sh/setup-uv@v7'() {},

  async 'docker/login-action@v4'({ docker, inputs }) {
    await docker.login(inputs);
  },

  async 'docker/build-push-action@v7'({ cwd, docker, event, inputs, permissions }) {
    // Without `context`, the action fetches the run's own commit. A fork's token can only read.
    expect([inputs.context, permissions.packages, event.hasSecrets]).toEqual(['.', 'write', true]);
    const [, image] =
      /^type=image,name=([^,]+),push-by-digest=true,push=true\b/.exec(inputs.outputs) ?? [];
    if (image) return { outputs: { digest: await docker.pushByDigest(cwd, image, inputs) } };
    expect(inputs.push).toBe('true');
    await docker.buildAndPush(cwd, inputs);
  },
};
