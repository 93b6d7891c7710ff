// A library built on ours writes our types into its declaration files, where an internal module can't be imported.
import * as fs from 'node:fs'
import * as path from 'node:path'
import ts from 'typescript'
import { scratch } from '../scripts/project'

const library = `
  import { Field, OneOf } from 'fp-ts-any-of'
  export type Event = OneOf.OneOf<{ paid: number; note: string; ping: undefined }>
  export const event = OneOf.make<Event>()
  export const isPing = OneOf.is('ping')
  export const hasValue = OneOf.isIn(['paid', 'note'])
  export const getNote = OneOf.get('note')
  export const amount = OneOf.matchOr({ paid: (n: number) => n }, () => 0)
  export const tagOf = Field.fields('_tag')
  export const paid = Field.variantFields('paid', 'value')`

const program = `
  import { amount, event, getNote, hasValue, isPing, paid, tagOf } from './library'
  const events = [event('ping'), event('paid', 1)]
  const values: Array<number | string> = events.filter(hasValue).map(({ value }) => value)
  const amounts: Array<number> = events.map(amount)
  events.map((e) => [isPing(e), getNote(e), tagOf(e), paid(e)])
  // @ts-expect-error no such arm
  isPing({ _tag: 'note', value: '' } as const)`

test('what the functions return can be exported without an annotation, and used from there', () => {
  const folder = scratch('declarations')
  const compile = (name: string, code: string) => {
    const file = path.join(folder, name)
    fs.writeFileSync(file, code)
    const compiled = ts.createProgram([file], {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node16,
      lib: ['lib.es2022.d.ts'],
      types: [],
      declaration: true,
      emitDeclarationOnly: true
    })
    const source = compiled.getSourceFile(file)
    const problems = [...compiled.getSemanticDiagnostics(source), ...compiled.emit(source).diagnostics]
    fs.rmSync(file)
    return problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
  expect(compile('library.ts', library)).toEqual([])
  expect(fs.readFileSync(path.join(folder, 'library.d.ts'), 'utf8')).not.toContain('internal')
  expect(compile('program.ts', program)).toEqual([])
})
