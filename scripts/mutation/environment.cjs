// Stryker's Jest runner never bails. This environment skips the rest of a file once a test has killed the mutant, and
// always skips the tests of a million elements, which add time but no kills.
const { TestEnvironment } = require('jest-environment-node')

const nameOf = (block) => (block ? `${nameOf(block.parent)} ${block.name}` : '')

module.exports = class extends TestEnvironment {
  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.hasFailed = true
    if (name === 'test_start' && (this.hasFailed || nameOf(test).includes('million'))) test.mode = 'skip'
  }
}
