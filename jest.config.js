/** @type {import('jest').Config} */
module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': 'ts-jest', '/arktype/.*\\.js$': '<rootDir>/test/support/esm.cjs' },
  transformIgnorePatterns: ['/node_modules/(?!arktype/)'],
  moduleNameMapper: {
    '^fp-ts-any-of$': '<rootDir>/src/index.ts',
    '^fp-ts-any-of/(.*)$': '<rootDir>/src/$1'
  },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  // Jest would leave one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  testTimeout: 60_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { statements: 100, branches: 100, functions: 100, lines: 100 } }
}
