/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  transform: {
    '\\.[jt]s$': ['ts-jest', { tsconfig: { module: 'commonjs', allowJs: true } }],
  },
};
