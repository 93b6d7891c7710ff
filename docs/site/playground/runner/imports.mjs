// The modules that the reader's code imports. It runs whatever the type checker says, so a typo needs a message here too.
import loaders from '../built/modules.mjs'

const noExport = (module, name) => {
  if (name === 'default') return `"${module}" has no default export: write \`import * as\`.`
  const twin = module.replace('fp-ts-any-of/', '$&codec/')
  return `"${module}" has no export "${name}".${loaders[twin]?.()[name] ? ` "${twin}" has.` : ''}`
}

const packages = new Set(Object.keys(loaders).map((name) => (name.startsWith('node:') ? name : name.split('/')[0])))

export const load = (path) => {
  // `fp-ts/lib/Either.js` is `fp-ts/Either`.
  const module = path.replace(/\/lib\/(\w+)(\.js)?$/, '/$1')
  if (!Object.hasOwn(loaders, module))
    throw new Error(`"${path}" can't be imported here. The public modules of these can: ${[...packages].join(', ')}.`)
  const get = (exports, name) => {
    // `await` asks any value for its `then`.
    if (typeof name === 'string' && name !== 'then' && !(name in exports)) throw new Error(noExport(module, name))
    return exports[name]
  }
  return new Proxy({ __esModule: true, ...loaders[module]() }, { get })
}
