/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  // These packages are ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!any-ascii/)'],
  transform: {
    '\\.[jt]s$': ['ts-jest', { tsconfig: { module: 'commonjs', allowJs: true } }],
  },
};
