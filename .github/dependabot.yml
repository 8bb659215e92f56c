version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      # These end up in dist/, so their pull request needs `npm run bundle`.
      bundled:
        patterns: ['@actions/core', '@actions/exec', '@actions/github', '@vercel/ncc']
      tools:
        update-types: [minor, patch]
    ignore:
      # Its tables decide users' names.
      - dependency-name: any-ascii
      # ts-jest needs TypeScript below 7, and the types must stay those of Node 20.
      - dependency-name: typescript
        update-types: ['version-update:semver-major']
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
