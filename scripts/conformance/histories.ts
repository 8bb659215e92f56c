// Whole histories against real servers. They are jest tests, since they reuse the tests' runner.
import { spawnSync } from 'node:child_process';
import { debianPath, install, type Needs } from './install';

const FOR_IMAGES: Needs = {
  npm: ['@docker/actions-toolkit@0.109.0'],
  debian: ['docker-registry', 'buildah', 'skopeo', 'apache2-utils'],
};

interface History {
  tool: string;
  needs: Needs;
  /** It runs in a network namespace of its own, which has only loopback. */
  isIsolated?: true;
}

/** By their files in __tests__/conformance. */
export const HISTORIES: Record<string, History> = {
  bake: { tool: 'Buildx', needs: { programs: ['docker-buildx'] } },
  bump: {
    tool: "semantic-release's commit-analyzer and git log",
    needs: {
      npm: [
        '@semantic-release/commit-analyzer@14.0.0',
        'conventional-changelog-conventionalcommits@9.1.0',
      ],
    },
  },
  describe: { tool: 'git describe', needs: {} },
  gitea: { tool: 'Gitea', needs: { programs: ['gitea'] } },
  images: { tool: "A Docker registry, buildah and Docker's list parser", needs: FOR_IMAGES },
  recipes: {
    tool: 'A Docker registry, buildah, Buildx, verdaccio and npm',
    needs: {
      npm: [...FOR_IMAGES.npm!, 'verdaccio@6.10.4'],
      debian: [...FOR_IMAGES.debian!, 'jq'],
      programs: ['docker-buildx'],
    },
  },
  release: { tool: 'git and npm', needs: {} },
  runner: {
    tool: "GitHub's runner and gh",
    needs: { programs: ['actions-runner', 'gh'], debian: ['iproute2'], nodes: [20, 24] },
    isIsolated: true,
  },
};

export function play(name: string): { result: string; details: string[] } {
  const { needs, isIsolated } = HISTORIES[name]!;
  const lacking = install(needs);
  if (lacking) return { result: 'not run', details: [`cannot be installed: ${lacking}`] };
  const prefix = isIsolated ? inOwnNetwork() : [];
  if (!prefix) return { result: 'not run', details: ['unshare cannot make a network namespace'] };
  const jest = [process.execPath, 'node_modules/jest/bin/jest.js', '--testTimeout=900000'];
  const [command, ...args] = [...prefix, ...jest, `--testMatch=**/${name}.real.ts`];
  const { status } = spawnSync(command!, args, { stdio: 'inherit' });
  return { result: status === 0 ? 'passed' : 'FAILED', details: [] };
}

/** What goes before a command to give it a network of its own. Undefined if this system allows none. */
function inOwnNetwork(): string[] | undefined {
  const flags = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-root-user'];
  const script = '"$0" link set lo up && exec "$@"';
  const prefix = [...flags, 'sh', '-c', script, debianPath('/bin/ip')];
  return spawnSync('unshare', [...prefix, 'true']).status === 0
    ? ['unshare', ...prefix]
    : undefined;
}
