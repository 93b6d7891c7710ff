// The codec that the reader's code gives. Types aren't checked here, so a typo needs a clear message of its own.
import { transform } from 'sucrase'
import modules from './modules.mjs'

const noExport = (module, name) => {
  if (name === 'default') return `"${module}" has no default export: write \`import * as\`.`
  const twin = module.replace('fp-ts-any-of/', '$&codec/')
  return `"${module}" has no export "${name}".${modules[twin]?.[name] ? ` "${twin}" has.` : ''}`
}

const load = (path) => {
  const module = path.replace(/\/lib\/(\w+)(\.js)?$/, '/$1')
  if (!Object.hasOwn(modules, module))
    throw new Error(`"${path}" can't be imported here. These can:\n${Object.keys(modules).join('\n')}`)
  const get = (exports, name) => {
    if (typeof name === 'string' && !(name in exports)) throw new Error(noExport(module, name))
    return exports[name]
  }
  return new Proxy({ __esModule: true, ...modules[module] }, { get })
}

const HOW = 'End the code with `export default` and your codec.'

/** Sucrase keeps the lines where they are, and `new Function` puts two before them. */
const withLine = (error) => {
  if (error?.loc !== undefined)
    return new Error(`Line ${error.loc.line}: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`)
  const line = /(?:<anonymous>|> Function):(\d+):/.exec(error?.stack)?.[1]
  const message =
    error instanceof ReferenceError && /\bassert\b/.test(error.message)
      ? `Leave out the guides' \`assert\`s. ${HOW}`
      : error?.message ?? error
  return new Error(line === undefined ? message : `Line ${line - 2}: ${message}`)
}

export const codecOf = (code) => {
  const exports = {}
  try {
    const body = transform(code, { transforms: ['typescript', 'imports'] }).code
    new Function('require', 'exports', body)(load, exports)
  } catch (error) {
    throw withLine(error)
  }
  if (!('default' in exports)) throw new Error(HOW)
  if (typeof exports.default?.decode !== 'function') throw new Error('The default export is not an io-ts codec.')
  return exports.default
}
