// What a user reads where a call doesn't compile. That it doesn't is tested in dtslint/.
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { scratch } from '../scripts/project'

const cases = [
  ['TypeEq.prove<string, number>()', "'NotEqual<string, number>'"],
  ['TypeNe.prove<0, 0>()', "'NotDifferent<0, 0>'"],
  ['Marker.marker(Date.now())', "'NotOneLiteral<number>'"],
  ["OneOf.get('b')(OneOf.of('a', 1))", 'no such arm'],
  ["OneOf.isIn(['a', 'b'])(OneOf.of('a', 1))", 'no such arm'],
  ["[OneOf.of('a', 1)].map(OneOf.matchOr({ a: String, b: String }, String))", 'handlers for no arm'],
  ["Field.fields('b')({ a: 1 })", 'no such field']
]

const messagesOf = (lines: ReadonlyArray<string>) => {
  const file = path.join(scratch('messages'), 'program.ts')
  fs.writeFileSync(file, ["import { Field, Marker, OneOf, TypeEq, TypeNe } from 'fp-ts-any-of'", ...lines].join(';\n'))
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: []
  })
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

test('a refusal names its reason', () => {
  expect(messagesOf(cases.map(([code]) => code))).toEqual(cases.map(([, reason]) => expect.stringContaining(reason)))
})

test('the first line of the error for a missing handler names its arm', () => {
  const [message] = messagesOf([
    "import { pipe } from 'fp-ts/function'",
    'declare const event: OneOf.OneOf<{ paid: { id: number }; note: string; refunded: { id: number } }>',
    'pipe(event, OneOf.match({ paid: ({ id }) => id, note: (text) => text.length }))'
  ])
  expect(message.split('\n')[0]).toContain(`parameter of type '{ readonly "arms with no handler": "refunded"; }`)
})

test('make names a mistyped tag or an excess field in one short error', () => {
  const mistyped = (tag: string) =>
    expect.stringMatching(
      `^Argument of type '"${tag}"' is not assignable to parameter of type '("(paid|ping)"( \\| )?){2}'.$`
    )
  expect(
    messagesOf([
      'const event = OneOf.make<OneOf.OneOf<{ paid: { id: number }; ping: undefined }>>()',
      "event('payed', { id: 1 })",
      "event('pnig')",
      "event('paid', { id: 1, late: true })"
    ])
  ).toEqual([
    mistyped('payed'),
    mistyped('pnig'),
    expect.stringMatching(/^.*'late' does not exist in type '{ id: number; }'.$/)
  ])
})
