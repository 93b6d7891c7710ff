// The two costs that can be counted exactly: bytes in a user's bundle, and work for a user's compiler.
import { buildSync } from 'esbuild'
import * as path from 'node:path'
import { gzipSync } from 'node:zlib'
import ts from 'typescript'
import { fail, root, scratch, write } from './project'

const MAX_BYTES = 600
const MAX_INSTANTIATIONS = 25_000

const bundle = (from: string): { readonly bytes: number; readonly inputs: ReadonlyArray<string> } => {
  const stdin = { contents: `export { both, map, match } from '${from}'`, resolveDir: root }
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true
  })
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, inputs: Object.keys(metafile.inputs) }
}

const { bytes, inputs } = bundle('fp-ts-any-of/EitherOrBoth')
console.log(`both, map and match: ${bytes} B minified and gzipped (fp-ts/These: ${bundle('fp-ts/These').bytes} B)`)
if (bytes > MAX_BYTES) fail(`That is over ${MAX_BYTES} B.`)
const strays = inputs.filter((input) => /\/(codec|http|io-ts)\//.test(input))
if (strays.length > 0) fail(`These came along: ${strays.join(', ')}`)

const indexes = (count: number): ReadonlyArray<number> => [...Array(count).keys()]
const box = (n: number): string => `{ n${n}: number }`

const programs: Record<string, string> = {
  'a 32-arm match': `
    import { match, type OneOf } from 'fp-ts-any-of/OneOf'
    declare const value: OneOf<{ ${indexes(32).map((n) => `k${n}: ${box(n)}`)} }>
    export const result: number = pipe(value, match({ ${indexes(32).map((n) => `k${n}: (x) => x.n${n}`)} }))`,
  'AnyOf16 there and back': `
    import type { Option } from 'fp-ts/Option'
    import { fromOptions, toOptions } from 'fp-ts-any-of/AnyOfN'
    declare const options: readonly [${indexes(16).map((n) => `Option<${box(n)}>`)}]
    export const result: typeof options = pipe(options, fromOptions, toOptions(16))`
}

const file = path.join(scratch('size'), 'program.ts')
for (const [name, code] of Object.entries(programs)) {
  write(file, `import { pipe } from 'fp-ts/function'\n${code}`)
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
    skipLibCheck: true
  })
  const [problem] = ts.getPreEmitDiagnostics(program)
  if (problem !== undefined) fail(`${name}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`)
  // The figure that `tsc --extendedDiagnostics` prints.
  const count = program.getInstantiationCount()
  console.log(`${name}: ${count} instantiations`)
  if (count >= MAX_INSTANTIATIONS) fail(`That is not under ${MAX_INSTANTIATIONS}.`)
}
