import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type Judge, oneByOne, type Verdict } from '../judge';
import { folderWith, succeeds, withServer } from '../process';

const needs = { debian: ['skopeo', 'docker-registry'] };

/** An image with no layers, as skopeo names a folder that holds one. */
function emptyImage(): string {
  const config = JSON.stringify({ os: 'linux', rootfs: { type: 'layers', diff_ids: [] } });
  const digest = createHash('sha256').update(config).digest('hex');
  const manifest = JSON.stringify({
    schemaVersion: 2,
    mediaType: 'application/vnd.docker.distribution.manifest.v2+json',
    config: {
      mediaType: 'application/vnd.docker.container.image.v1+json',
      size: config.length,
      digest: `sha256:${digest}`,
    },
    layers: [],
  });
  return `dir:${folderWith({ 'manifest.json': manifest, [digest]: config })}`;
}

const copy = (from: string, to: string) =>
  succeeds('skopeo', ['--insecure-policy', 'copy', '--dest-tls-verify=false', from, to]);

/** Pushes each name to a registry on loopback. */
function pushed(reference: (name: string) => string): Verdict {
  return (names) => {
    const config = {
      version: 0.1,
      storage: { filesystem: { rootdirectory: folderWith() } },
      http: { addr: '127.0.0.1:0' },
    };
    const file = join(folderWith({ 'config.yml': JSON.stringify(config) }), 'config.yml');
    const image = emptyImage();
    return withServer(
      ['docker-registry', 'serve', file],
      /127\.0\.0\.1:\d+(?=")/,
      async ([host]) => {
        const push = (name: string) => copy(image, `docker://${host}/${reference(name)}`);
        // The registry may answer 500 when two pushes write one blob, so a failed one is tried alone.
        const refused = [];
        for (const name of await oneByOne(push)(names)) if (!(await push(name))) refused.push(name);
        return refused;
      },
    );
  };
}

/** An archive's name is read as Docker reads it, default registry included, and nothing is sent. */
const archived: Verdict = (names) => {
  const image = emptyImage();
  return oneByOne((name) => copy(image, `docker-archive:${folderWith()}/image.tar:${name}`))(names);
};

export const DOCKER: Judge[] = [
  {
    target: 'docker-tag',
    tool: 'A Docker registry',
    needs,
    controls: ['-main', 'main'],
    refused: pushed((name) => `app:${name}`),
  },
  {
    target: 'docker-image',
    tool: 'A Docker registry',
    needs,
    controls: ['a_-b', 'main'],
    refused: pushed((name) => `${name}:v1`),
  },
  {
    target: 'docker-image',
    tool: 'skopeo',
    needs,
    controls: ['a'.repeat(238), 'main'],
    refused: archived,
  },
];
