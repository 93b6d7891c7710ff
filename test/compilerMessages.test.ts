// What a user reads where a call doesn't compile. That it doesn't is tested in dtslint/.
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { scratch } from '../scripts/project'

const cases = [
  ['TypeEq.prove<string, number>()', "'NotEqual<string, number>'"],
  ['TypeNe.prove<0, 0>()', "'NotDifferent<0, 0>'"],
  ['Marker.marker(Date.now())', "'NotOneLiteral<number>'"],
  ["OneOf.get('b')(OneOf.of('a', 1))", 'no such arm']
]

test('a refusal names its reason', () => {
  const file = path.join(scratch('messages'), 'program.ts')
  fs.writeFileSync(
    file,
    ["import { Marker, OneOf, TypeEq, TypeNe } from 'fp-ts-any-of'", ...cases.map(([code]) => code)].join('\n')
  )
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: []
  })
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  expect(messages).toEqual(cases.map(([, reason]) => expect.stringContaining(reason)))
})
