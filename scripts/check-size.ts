// The costs that can be counted exactly: bytes in a user's bundle and declaration files, and work for their compiler.
import { buildSync } from 'esbuild'
import * as path from 'node:path'
import { gzipSync } from 'node:zlib'
import ts from 'typescript'
import { libraries } from './libraries'
import { fail, publicModules, root, scratch, write } from './project'

const MAX_BYTES = 600
const MAX_INSTANTIATIONS = 25_000
/** A struct's encoded type has a member for each combination of its groups' variants: here 27,000. */
const MAX_FOR_STRUCT = 60_000

const MAX_CODEC_BYTES = 17_000

interface Bundle {
  readonly bytes: number
  readonly text: string
  readonly inputs: ReadonlyArray<string>
}

const bundle = (from: string, names = '{ both, map, match }'): Bundle => {
  const stdin = { contents: `export ${names} from '${from}'`, resolveDir: root }
  const { outputFiles, metafile } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['io-ts', 'fast-check'],
    metafile: true
  })
  const [{ contents, text }] = outputFiles
  return { bytes: gzipSync(contents, { level: 9 }).length, text, inputs: Object.keys(metafile.inputs) }
}

const { bytes, inputs } = bundle('fp-ts-any-of/EitherOrBoth')
console.log(`both, map and match: ${bytes} B minified and gzipped (fp-ts/These: ${bundle('fp-ts/These').bytes} B)`)
if (bytes > MAX_BYTES) fail(`That is over ${MAX_BYTES} B.`)
const strays = inputs.filter((input) => /\/(codec|http|io-ts)\//.test(input))
if (strays.length > 0) fail(`These came along: ${strays.join(', ')}`)

const [sum, struct, compiler] = [
  bundle('fp-ts-any-of/codec/EitherOrBoth', '{ keys }'),
  bundle('fp-ts-any-of/codec/Struct', '{ struct }'),
  bundle('fp-ts-any-of/codec/Compile', '{ compile }')
].map(({ bytes }) => bytes)
console.log(`keys: ${sum} B, struct: ${struct} B, and compile: ${compiler} B, each alone and without io-ts`)
if (Math.max(sum, struct) > MAX_CODEC_BYTES) fail(`A first codec is over ${MAX_CODEC_BYTES} B.`)
const generatesCode = ({ text }: Bundle): boolean => /\b(Function|eval)\(/.test(text)
const generators = publicModules().filter((name) => generatesCode(bundle(`fp-ts-any-of/${name}`, '*')))
if (generators.join() !== 'codec/Compile')
  fail(`Only codec/Compile may generate code, and these do: ${generators.join(', ')}`)

const indexes = (count: number): ReadonlyArray<number> => [...Array(count).keys()]
const box = (n: number): string => `{ n${n}: number }`

const group = (prefix: string): string => `flatten(keys({ ${indexes(30).map((n) => `${prefix}${n}: t.number`)} }))`

const programs: Record<string, string> = {
  'a struct with three groups of 30 keys': `
    import * as t from 'io-ts'
    import { keys } from 'fp-ts-any-of/codec/OneOf'
    import { flatten, struct } from 'fp-ts-any-of/codec/Struct'
    const Wide = struct({ id: t.string, a: ${group('a')}, b: ${group('b')}, c: ${group('c')} })
    export const again = t.array(Wide).encode([{ id: '', a: { _tag: 'a1', value: 1 }, b: { _tag: 'b2', value: 2 }, c: { _tag: 'c3', value: 3 } }])
    export const wire: t.OutputOf<typeof Wide> = { id: '', a1: 1, b2: 2, c3: 3 }`,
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

const compiled = (name: string, code: string, options?: ts.CompilerOptions): ts.Program => {
  write(file, code)
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
    skipLibCheck: true,
    ...options
  })
  const [problem] = ts.getPreEmitDiagnostics(program)
  return problem === undefined
    ? program
    : fail(`${name}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`)
}

for (const [name, code] of Object.entries(programs)) {
  // The figure that `tsc --extendedDiagnostics` prints.
  const count = compiled(name, `import { pipe } from 'fp-ts/function'\n${code}`).getInstantiationCount()
  console.log(`${name}: ${count} instantiations`)
  const limit = code.includes('struct(') ? MAX_FOR_STRUCT : MAX_INSTANTIATIONS
  if (count >= limit) fail(`That is not under ${limit}.`)
}

for (const [name, { code, maxBytes }] of Object.entries(libraries)) {
  let declarations = ''
  compiled(name, code, { declaration: true, emitDeclarationOnly: true }).emit(
    undefined,
    (_, text) => (declarations += text)
  )
  console.log(`${name}: ${declarations.length} B of declarations`)
  if (declarations.includes('/internal/')) fail('They name an internal module.')
  if (declarations.length > maxBytes) fail(`That is over ${maxBytes} B.`)
}
