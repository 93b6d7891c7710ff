// Loads the project's TypeScript afresh as often as asked, compiling each file once. Dependencies load once for all.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import * as path from 'node:path'
import { compileFunction } from 'node:vm'
import { root, write } from '../project'

type Module = (exports: object, require: (id: string) => unknown, file: string, folder: string) => void

const once = <A>(f: (key: string) => A): ((key: string) => A) => {
  const known = new Map<string, A>()
  return (key) => {
    const result = known.get(key) ?? f(key)
    known.set(key, result)
    return result
  }
}

/** Kept on disk, because Stryker starts a new process after each crash. */
const transpiled = (file: string): string => {
  const source = fs.readFileSync(file, 'utf8')
  const cached = path.join(root, '.cache/mutation/js', createHash('sha256').update(source).digest('hex'))
  if (!fs.existsSync(cached)) {
    const ts: typeof import('typescript') = createRequire(__filename)('typescript')
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, esModuleInterop: true }
    // Renamed, so that another process never reads half of it.
    write(`${cached}.${process.pid}`, ts.transpileModule(source, { compilerOptions }).outputText)
    fs.renameSync(`${cached}.${process.pid}`, cached)
  }
  return fs.readFileSync(cached, 'utf8')
}

// The parameters are those of a `Module`.
const compiled = once(
  (filename) =>
    compileFunction(transpiled(filename), ['exports', 'require', '__filename', '__dirname'], { filename }) as Module
)

const requireFrom = once(createRequire)

const fileAt = once((base) => (fs.existsSync(`${base}.ts`) ? `${base}.ts` : path.join(base, 'index.ts')))

/** A `require` with nothing loaded yet. `sourceOf` says where a file's text is to be read. */
export const freshRequire = (sourceOf: (file: string) => string): ((file: string) => object) => {
  const loaded = new Map<string, object>()
  const load = (file: string): object => {
    const known = loaded.get(file)
    if (known) return known
    const [exports, folder] = [{}, path.dirname(file)]
    loaded.set(file, exports)
    const require = (id: string): unknown => {
      const own = id.replace(/^fp-ts-any-of(?=\/|$)/, path.join(root, 'src'))
      return own !== id || id.startsWith('.') ? load(fileAt(path.resolve(folder, own))) : requireFrom(file)(id)
    }
    compiled(sourceOf(file))(exports, require, file, folder)
    return exports
  }
  return load
}
