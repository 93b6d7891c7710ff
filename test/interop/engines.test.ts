// One program as a bundle, minified, and as the bytecode of Hermes, which prints no function's source.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { scratch } from '../../scripts/project'

const folder = scratch('engines')

const bundle = (minify: boolean) =>
  buildSync({
    entryPoints: [path.join(__dirname, 'engines.program.ts')],
    bundle: true,
    minify,
    target: 'es2020',
    write: false
  }).outputFiles[0].text

const written = (name: string, code: string) => {
  fs.writeFileSync(path.join(folder, name), code)
  return path.join(folder, name)
}
const run = (command: string, ...args: Array<string>) =>
  execFileSync(command, args, { encoding: 'utf8', timeout: 50_000 })
const onNode = (minify: boolean) =>
  JSON.parse(run(process.execPath, '--max-old-space-size=128', written('node.js', bundle(minify))))

let expected: Record<string, Record<string, unknown>>
beforeAll(() => {
  expected = onNode(false).cases
})

test('on Node, invalid input is refused', () => {
  const invalid = (...paths: Array<string>) => paths.map((path) => ({ invalid: [path] }))
  expect(expected).toMatchObject({
    'a record with listed keys': { byDefault: [...invalid('r.usd'), { value: { r: { eur: 1, usd: 2 } } }] },
    'a subclass': { byDefault: [...invalid('n'), { value: { n: 2 } }] },
    'a class of io-ts with its own validate': { byDefault: [...invalid('a', 'b', 'c'), { value: {} }] },
    'a class of io-ts with its own encode': { byDefault: [{ encoded: { a: 'own' } }] },
    'a cycle': { byDefault: invalid('too deep') }
  })
  for (const { byDefault, compiled } of Object.values(expected)) expect(compiled).toEqual(byDefault)
})

test('minified, it gives the same', () => {
  expect(onNode(true).cases).toEqual(expected)
})

test('on Hermes, it gives the same', () => {
  const platform = { darwin: 'osx', win32: 'win64' }[process.platform as string] ?? 'linux64'
  const tool = (name: string) => path.join(__dirname, `elsewhere/node_modules/hermes-engine-cli/${platform}-bin`, name)
  // As React Native's bundler does: this Hermes has no classes, and no block scope.
  const { outputText } = ts.transpileModule(bundle(false), {
    compilerOptions: { target: ts.ScriptTarget.ES5, downlevelIteration: true }
  })
  const bytecode = path.join(folder, 'hermes.hbc')
  run(tool('hermesc'), '-w', '-emit-binary', '-out', bytecode, written('hermes.js', outputText))
  const { source, cases } = JSON.parse(run(tool('hermes'), bytecode))
  expect(source).toContain('[bytecode]')
  expect(cases).toEqual(expected)
})
