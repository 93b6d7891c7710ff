// How `casing` spells a name, at run time and in the types.
import fc from 'fast-check'
import * as t from 'io-ts'
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { struct } from '../../src/codec/Struct'
import { isMutationRun } from '../support/runs'

const casings = ['snake_case', 'kebab-case', 'UPPER_CASE'] as const

const spelt = (name: string) =>
  casings.map((casing) => Object.keys(struct({ [name]: t.null }, { casing }).encode({ [name]: null }))[0])

test.each([
  ['listenPort', 'listen_port', 'listen-port', 'LISTEN_PORT'],
  ['userID', 'user_id', 'user-id', 'USER_ID'],
  ['HTTPServer', 'http_server', 'http-server', 'HTTP_SERVER'],
  ['line1', 'line1', 'line1', 'LINE1'],
  ['s3Bucket', 's3_bucket', 's3-bucket', 'S3_BUCKET'],
  ['aBC1dE', 'a_bc1d_e', 'a-bc1d-e', 'A_BC1D_E'],
  ['_id', '_id', '_id', '_ID'],
  ['db_Url', 'db_url', 'db_url', 'DB_URL'],
  ['größeÄnderung', 'größeänderung', 'größeänderung', 'GRÖSSEÄNDERUNG']
])('%s is %s, %s and %s', (name, ...expected) => {
  expect(spelt(name)).toEqual(expected)
})

test('the types spell any name as the run time does', () => {
  const names = fc.sample(
    fc.string({ unit: fc.constantFrom(...'azbAZB09_-$ éÉßΣ😀'), minLength: 1, maxLength: 12 }),
    isMutationRun ? 1 : 300
  )
  const file = path.join(__dirname, '../../.cache/casing.ts')
  const types = names.flatMap((name) =>
    casings.map((casing) => `keyof StructC<{ ${JSON.stringify(name)}: NullC }, {}, '${casing}'>['_O']`)
  )
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(
    file,
    `import type { NullC } from 'io-ts'\nimport type { StructC } from '../src/codec/Struct'\ntype All = [${types}]`
  )
  const program = ts.createProgram([file], {
    strict: true,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.Node16,
    types: []
  })
  const checker = program.getTypeChecker()
  const all = checker.getTypeAtLocation(program.getSourceFile(file)!.statements[2]) as ts.TypeReference
  expect(checker.getTypeArguments(all).map((type) => (type as ts.LiteralType).value)).toEqual(names.flatMap(spelt))
})
