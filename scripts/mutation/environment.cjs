// Stryker's Jest runner never bails. This environment skips the rest of a file once a test has killed the mutant, and
// leaves out the tests of a million elements, which add time but no kills.
const { TestEnvironment } = require('jest-environment-node')

module.exports = class extends TestEnvironment {
  handleTestEvent({ name, test, describeBlock }) {
    // Removed, not skipped: Stryker never sees a skipped test end, and credits it with what the next file runs on loading.
    if (name === 'run_describe_start')
      describeBlock.children = describeBlock.children.filter((child) => !child.name.includes('million'))
    if (name === 'test_fn_failure') this.hasFailed = true
    if (name === 'test_start' && this.hasFailed) test.mode = 'skip'
  }
}
