// Types that the real generators write from our schemas, held against the compiler.
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { app } from '../../examples/server/app'
import { toComponents, toJsonSchema } from '../../src/codec/JsonSchema'
import { codecs, eachCase } from './schemaCases'

const folder = path.join(__dirname, '../../.cache/generated-types')

const documentOf = (schemas: object) => ({
  openapi: '3.1.0',
  info: { title: 'Cases', version: '1' },
  components: { schemas }
})

/** A line for each input, which must compile only if it is valid. */
const linesFor = (typeOf: (name: string) => string) =>
  eachCase.flatMap(([name, , valid, invalid]) =>
    [...valid, ...invalid].map(
      (u, i) =>
        `${i < valid.length ? '' : '// @ts-expect-error\n'}const ${name}${i}: ${typeOf(name)} = ${JSON.stringify(u)}`
    )
  )

const fromComponents = (file: string) =>
  [`import type { components } from './${file}'`, ...linesFor((name) => `components['schemas']['${name}']`)].join('\n')

const programs = {
  'openapi-typescript, where codecs refer to each other': fromComponents('together'),
  'openapi-typescript, where each is alone': linesFor(
    (name) => `import('./alone${name}').components['schemas']['${name}']`
  ).join('\n'),
  'json-schema-to-typescript': linesFor((name) => `import('./root${name}').Root`).join('\n'),
  'the reader of a group or a union': `
    import type { components } from './together'
    type Schemas = components['schemas']
    export const payment = (order: Schemas['Order']): string => (order.card !== undefined ? order.card : order.iban)
    export const size = (shape: Schemas['Shape']): number =>
      shape.kind === 'circle' ? shape.radius : shape.kind === 'square' ? shape.side : 0`,
  client: `
    import createClient from 'openapi-fetch'
    import type { paths } from './server'
    export const run = async (fetch: (request: Request) => Promise<Response>) => {
      const client = createClient<paths>({ baseUrl: 'http://localhost', fetch })
      const { data } = await client.POST('/invitations', { body: { names: ['ann', 'root'] } })
      const invited: Array<string> | undefined = data?.invited
      // @ts-expect-error the names are a list
      const { error } = await client.POST('/invitations', { body: { names: 'ann' } })
      const admin = await client.GET('/whoami', { params: { header: { 'x-admin': 'ann' } } })
      return [invited, data?.errors, error?.status, admin.data]
    }`
}

const fileOf = (name: string) => path.join(folder, `${name.replace(/\W+/g, '-')}.ts`)

let verdicts: Record<string, unknown>
let compiler: ts.Program

beforeAll(async () => {
  const each = (prefix: string, f: (name: string) => object) =>
    Object.fromEntries(eachCase.map(([name]) => [prefix + name, f(name)]))
  const documents = {
    server: await (await app.request('/openapi.json')).json(),
    together: documentOf(toComponents(codecs)),
    ...each('alone', (name) => documentOf(toComponents({ [name]: codecs[name] })))
  }
  const input = JSON.stringify({ documents, schemas: each('root', (name) => toJsonSchema(codecs[name])) })
  const output = JSON.parse(
    execFileSync(process.execPath, [path.join(__dirname, 'openApi.program.mjs')], { input, encoding: 'utf8' })
  )
  verdicts = output.verdicts
  fs.rmSync(folder, { recursive: true, force: true })
  fs.mkdirSync(folder, { recursive: true })
  fs.symlinkSync(path.join(__dirname, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
  for (const [name, text] of Object.entries({ ...output.files, ...programs }))
    fs.writeFileSync(fileOf(name), `${text}\nexport {}\n`)
  compiler = ts.createProgram(Object.keys(programs).map(fileOf), {
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler
  })
}, 120_000)

test('each document is valid OpenAPI 3.1', () => {
  expect(Object.entries(verdicts).filter(([, verdict]) => !Object(verdict).valid)).toEqual([])
})

test.each(Object.keys(programs))('just what is valid compiles: %s', (name) => {
  const file = compiler.getSourceFile(fileOf(name))!
  const complaints = [...compiler.getSyntacticDiagnostics(file), ...compiler.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) => [ts.flattenDiagnosticMessageText(messageText, ' '), file.text.substr(start!, 120)]
  )
  expect(complaints).toEqual([])
})

test("a client that is generated from the example's document calls that server", async () => {
  const outfile = path.join(folder, 'client.cjs')
  buildSync({ entryPoints: [fileOf('client')], outfile, bundle: true, format: 'cjs' })
  expect(await jest.requireActual(outfile).run(app.fetch)).toEqual([
    ['ann'],
    ['root is reserved'],
    422,
    { name: 'ann', canInvite: true }
  ])
})
