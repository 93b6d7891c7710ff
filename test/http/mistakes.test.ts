// Mistakes in a program that no compiler checked.
import * as t from 'io-ts'
import * as Extractor from '../../src/http/Extractor'
import { handle } from '../../src/http/Handler'
import * as Responder from '../../src/http/Responder'

const [X, R]: Array<any> = [Extractor, Responder]
const [text, ok] = [Extractor.text(), Responder.text()]
const noPart = (what: string) => `must be ${what}, such as json(codec), not an object`
const [noExtractor, noResponder] = [noPart('an extractor'), noPart('a responder')]

test.each<[() => unknown, string]>([
  [() => X.json({ id: t.string }), 'Extractor.json: the codec must be a codec, not an object'],
  [() => X.form(), 'Extractor.form: the codec must be a codec, not undefined'],
  [() => X.query('q'), 'Extractor.query: the codec must be a codec, not a string'],
  [() => X.header(t.string, 'etag'), 'Extractor.header: the name must be a string, not an object'],
  [() => X.header('etag'), 'Extractor.header: the codec must be a codec, not undefined'],
  [() => X.either(t.string, text), `Extractor.either: left ${noExtractor}`],
  [() => X.eitherOrBoth(text, t.string), `Extractor.eitherOrBoth: right ${noExtractor}`],
  [() => X.anyOf(text, t.string), `Extractor.anyOf: right ${noExtractor}`],
  [() => X.oneOf({ text, json: t.string }), `Extractor.oneOf: "json" ${noExtractor}`],
  [() => X.oneOf(text, text), 'Extractor.oneOf: the argument must be an object, not a function'],
  [() => X.oneOf(null), 'Extractor.oneOf: the argument must be an object, not null'],
  [
    () => X.either(text, text, { strategy: 'first' }),
    'Extractor.either: strategy must be one of "preferLeft", "preferRight", "fastest", "exclusive"'
  ],
  [() => R.json({ status: 201 }), 'Responder.json: the codec must be a codec, not an object'],
  [() => R.either(ok, t.string), `Responder.either: right ${noResponder}`],
  [() => R.eitherOrBoth(ok, ok, t.string), `Responder.eitherOrBoth: both ${noResponder}`],
  [() => R.oneOf([ok, t.string]), `Responder.oneOf: "1" ${noResponder}`],
  [() => handle(t.string as any, String, ok), `handle: the first argument ${noExtractor}`],
  [() => handle(text, 'ok' as any, ok), 'handle: the second argument must be a function, not a string'],
  [() => handle(text, String, t.string as any), `handle: the third argument ${noResponder}`]
])('%#: %p throws "%s"', (build, message) => {
  expect(build).toThrow(new TypeError(message))
})

test.each<[string, Array<unknown>, string, string]>([
  ['bytes', [], 'maxbytes', 'maxBytes'],
  ['text', [], 'max_bytes', 'maxBytes'],
  ['json', [t.string], 'maxDeph', 'maxDepth'],
  ['form', [t.string], 'list', 'lists'],
  ['query', [t.string], 'blanks', 'blank'],
  ['header', ['etag', t.string], 'message', 'messages'],
  ['either', [text, text], 'startegy', 'strategy']
])('%s throws for a near miss of an option, and lets other keys pass', (name, args, typo, meant) => {
  expect(() => X[name](...args, { [typo]: 1 })).toThrow(
    new TypeError(`Extractor.${name}: there is no option "${typo}". Did you mean ${meant}?`)
  )
  expect(X[name](...args, { unrelated: 1 })).toBeInstanceOf(Function)
})
