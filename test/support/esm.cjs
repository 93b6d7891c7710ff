// arktype is ESM only, which Jest can't load beside CommonJS.
const { transformSync } = require('esbuild')

module.exports = { process: (source) => ({ code: transformSync(source, { format: 'cjs' }).code }) }
