// The image and npm recipes against real registries. Then it pulls and installs, as a user would.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TOKEN } from '../helpers/api';
import { newFile } from '../helpers/process';
import { lifeOfAnImage, lifeOfAPackage, lifeOfAReleasedApp } from '../recipes/helpers/histories';
import { REPOSITORY } from '../recipes/helpers/hub';
import { pathWithStandIn } from '../recipes/helpers/services';
import { newWorld } from '../recipes/helpers/workflow';
import { pathWithBuildx, withRegistry } from './helpers/docker';
import { NPM_ENV, withNpmRegistry } from './helpers/npm';

test('Image: the registry holds the right commit under every tag', () =>
  withRegistry(
    { username: 'mona', password: TOKEN },
    async ({ host, newClient, commitsIn, labelsOf }) => {
      const world = newWorld({ hosts: { 'ghcr.io': host }, newDocker: newClient });
      const expected = await lifeOfAnImage(world);
      expect(await commitsIn('acme/web')).toEqual(expected);
      expect(await labelsOf('acme/web:latest')).toMatchObject({
        'org.opencontainers.image.version': '5.0.0',
        'org.opencontainers.image.revision': expected['5.0.0'],
      });
      await expect(world.run('Image', world.hub.push('main', 'mallory'))).rejects.toThrow(
        'username/password',
      );
    },
  ));

test('Multi-platform: Buildx merges both platforms under every tag, with the annotations', () =>
  withRegistry(
    { username: 'mona', password: TOKEN },
    async ({ host, newClient, commitsIn, labelsOf, manifestOf }) => {
      const env = { PATH: pathWithBuildx() };
      const world = newWorld({ hosts: { 'ghcr.io': host }, newDocker: newClient, env });
      const expected = await lifeOfAnImage(world, 'Multi-platform');
      for (const arch of ['amd64', 'arm64']) {
        expect(await commitsIn('acme/web', arch)).toEqual(expected);
      }

      const metadata = {
        'org.opencontainers.image.description': REPOSITORY.description,
        'org.opencontainers.image.revision': expected['5.0.0'],
        'org.opencontainers.image.version': '5.0.0',
      };
      expect(await manifestOf('acme/web:latest')).toMatchObject({
        manifests: ['amd64', 'arm64'].map((architecture) => ({ platform: { architecture } })),
        annotations: metadata,
      });
      expect(await labelsOf('acme/web:latest')).toMatchObject(metadata);
    },
  ));

const projectWith = (manifest) => dirname(newFile(JSON.stringify(manifest), 'package.json'));
const read = (...path) => readFileSync(join(...path), 'utf8');

test('npm: each range and dist-tag installs the right commit', () =>
  withNpmRegistry(async ({ url, secrets, npmWith }) => {
    const asUser = async (cwd, ...args) => {
      const { code, stdout, stderr } = await npmWith(secrets.NPM_READ_TOKEN)(cwd, ...args);
      expect({ code, stderr }).toMatchObject({ code: 0 });
      return stdout;
    };

    // A private dependency, for which `npm ci` needs its login.
    const dependency = projectWith({ name: '@acme/base', version: '1.0.0' });
    expect(await npmWith(secrets.NPM_TOKEN)(dependency, 'publish')).toMatchObject({ code: 0 });
    const manifest = { name: '@acme/web', dependencies: { '@acme/base': '1.0.0' } };
    const locked = projectWith(manifest);
    await asUser(locked, 'install', '--package-lock-only');
    expect((await npmWith('none')(locked, 'ci')).stderr).toContain('E401');

    const world = newWorld({ hosts: { 'https://npm.example.com': url }, secrets, env: NPM_ENV });
    world.hub.write({ 'package-lock.json': read(locked, 'package-lock.json') });
    const { versions, distTags } = await lifeOfAPackage(world, manifest);

    const listed = JSON.parse(await asUser(locked, 'view', '@acme/web', '--json'));
    expect(listed['dist-tags']).toEqual(distTags);
    expect(listed.versions.toSorted()).toEqual(Object.keys(versions).sort());
    for (const [wanted, version] of [
      ['', '2.0.0'],
      ['@^1', '1.3.1'],
      ['@^2.0.0', '2.0.0'],
      ['@rc', '2.0.0-rc.1'],
      ['@latest-1', '1.3.1'],
      ['@branch-main', '2.0.1-0.main.9'],
    ]) {
      const user = projectWith({});
      await asUser(user, 'install', `@acme/web${wanted}`);
      expect([wanted, read(user, 'node_modules/@acme/web/commit')]).toEqual([
        wanted,
        versions[version],
      ]);
    }
  }));

test('Release and publish: after failures and re-runs, both registries hold every release', () =>
  withRegistry({ username: 'mona', password: TOKEN }, ({ host, newClient, commitsIn }) =>
    withNpmRegistry(async ({ url, secrets, npmWith }) => {
      const hosts = { 'ghcr.io': host, 'https://npm.example.com': url };
      const env = { ...NPM_ENV, PATH: pathWithStandIn('gh', NPM_ENV.PATH) };
      const world = newWorld({ hosts, secrets, newDocker: newClient, env });
      const { images, versions, distTags } = await lifeOfAReleasedApp(world);
      expect(await commitsIn('acme/web')).toEqual(images);
      const { stdout } = await npmWith(secrets.NPM_READ_TOKEN)(
        projectWith({}),
        'view',
        '@acme/web',
        '--json',
      );
      const listed = JSON.parse(stdout);
      expect([listed['dist-tags'], listed.versions.toSorted()]).toEqual([
        distTags,
        Object.keys(versions).sort(),
      ]);
    }),
  ));
