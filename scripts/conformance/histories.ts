// Whole histories against real servers. They are jest tests, since they reuse the tests' runner.
import { spawnSync } from 'node:child_process';
import { install, type Needs } from './install';

const FOR_IMAGES: Needs = {
  npm: ['@docker/actions-toolkit@0.109.0'],
  debian: ['docker-registry', 'buildah', 'skopeo', 'apache2-utils'],
};

/** By their files in __tests__/conformance. */
export const HISTORIES: Record<string, { tool: string; needs: Needs }> = {
  bake: { tool: 'Buildx', needs: { program: 'docker-buildx' } },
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
  gitea: { tool: 'Gitea', needs: { program: 'gitea' } },
  images: { tool: "A Docker registry, buildah and Docker's list parser", needs: FOR_IMAGES },
  recipes: {
    tool: 'A Docker registry, buildah, Buildx, verdaccio and npm',
    needs: {
      npm: [...FOR_IMAGES.npm!, 'verdaccio@6.10.4'],
      debian: [...FOR_IMAGES.debian!, 'jq'],
      program: 'docker-buildx',
    },
  },
  release: { tool: 'git and npm', needs: {} },
};

export function play(name: string): { result: string; details: string[] } {
  const lacking = install(HISTORIES[name]!.needs);
  if (lacking) return { result: 'not run', details: [`cannot be installed: ${lacking}`] };
  const jest = ['node_modules/jest/bin/jest.js', '--testTimeout=900000'];
  const { status } = spawnSync(process.execPath, [...jest, `--testMatch=**/${name}.real.ts`], {
    stdio: 'inherit',
  });
  return { result: status === 0 ? 'passed' : 'FAILED', details: [] };
}
