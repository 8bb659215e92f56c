/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  // Jest would leave a core idle, and some tests only wait for a time limit.
  maxWorkers: require('node:os').availableParallelism() + 1,
  // These packages are ES modules only.
  transformIgnorePatterns: [
    '/node_modules/(?!any-ascii/|marked/|@actions/(workflow-parser|expressions)/)',
  ],
  moduleNameMapper: {
    '^@actions/(workflow-parser|expressions)(/.*)?$': '<rootDir>/node_modules/@actions/$1/dist$2',
  },
  transform: {
    '\\.[jt]s$': ['ts-jest', { tsconfig: { module: 'commonjs', allowJs: true } }],
  },
};
