// Once a file has killed the mutant, the other files of that run aren't even loaded. Stryker measures coverage by test
// only if the runner's name holds "jest-circus".
const { createEmptyTestResult } = require('@jest/test-result')
const circus = require('jest-circus/runner')

const failedRuns = new WeakSet()
// Jest fails a file that has no test.
const skipped = { ancestorTitles: [], title: 'skipped', fullName: 'skipped', status: 'pending', failureMessages: [] }

module.exports = async (run, config, environment, runtime, testFilePath, ...rest) => {
  if (failedRuns.has(run))
    return { ...createEmptyTestResult(), testFilePath, numPendingTests: 1, testResults: [skipped] }
  const result = await (circus.default ?? circus)(run, config, environment, runtime, testFilePath, ...rest)
  if (result.numFailingTests > 0) failedRuns.add(run)
  return result
}
