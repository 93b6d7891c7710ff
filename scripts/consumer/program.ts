// A user's program. Its values are exported with no annotation, so their inferred types have to be nameable.
import { sequenceS } from 'fp-ts/Apply'
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import { align } from 'fp-ts-any-of/align/ReadonlyRecord'
import * as AO from 'fp-ts-any-of/AnyOf'
import * as AN from 'fp-ts-any-of/AnyOfN'
import * as Closure from 'fp-ts-any-of/Closure'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'
import { compile } from 'fp-ts-any-of/codec/Compile'
import * as JsonRpc from 'fp-ts-any-of/codec/JsonRpc'
import { salvageArray } from 'fp-ts-any-of/codec/Salvage'
import { toStandard } from 'fp-ts-any-of/codec/Standard'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as Struct from 'fp-ts-any-of/codec/Struct'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as Field from 'fp-ts-any-of/Field'
import * as Extractor from 'fp-ts-any-of/http/Extractor'
import * as OneOf from 'fp-ts-any-of/OneOf'
import { marker } from 'fp-ts-any-of/witness/Marker'
import * as TypeEq from 'fp-ts-any-of/witness/TypeEq'

export const Contact = EitherOrBothC.keys(t.string, t.number, { left: 'name', right: 'phone' })
export const Shape = OneOfC.internal({ dot: OneOfC.unit, circle: t.type({ radius: t.number }) }, { tag: 'type' })
export const Listen = OneOfC.untagged([t.type({ port: t.number }), t.type({ path: t.string })])
export const Order = Struct.struct({
  note: Struct.optional(t.string),
  pay: Struct.flatten(OneOfC.atMostOne({ card: t.string }, { names: { card: ['c', 'cc'] } })),
  tls: Struct.flatten(Struct.allOrNone({ cert: t.string })),
  pet: OneOfC.internal({ New: OneOfC.other }, { tag: 'type' }),
  rows: salvageArray(t.record(t.keyof({ a: null }), t.number))
})
export const Replies = toStandard(compile(JsonRpc.batch(Order)))
export const forms = [
  OneOfC.untagged,
  OneOfC.oneOf,
  Struct.struct,
  Struct.allOrNone,
  Struct.atLeastOne,
  JsonRpc.response
] as const
export const Patch = Struct.atLeastOne({ title: t.string })
export const body = Extractor.oneOf({ json: Extractor.json(Contact), text: Extractor.text() })
export const search = [Contact].map(Extractor.query)
export const upload = Extractor.form(t.type({ tags: t.array(t.string) }), { lists: true })
export const helpers = [
  OneOf.is('a'),
  OneOf.get('a'),
  OneOf.match({ a: S.size }),
  AN.toOptions(4),
  AN.get('lr'),
  Field.fields('a'),
  Closure.call(1),
  EB.bitraverse
] as const
export const witnesses = [marker(1), TypeEq.tuple(TypeEq.refl<1>())] as const

// These compile only if the URIs are registered with the user's own fp-ts.
export const summed: EB.EitherOrBoth<string, { a: number }> = sequenceS(EB.getApply(S.Semigroup))({
  a: EB.both('w', 1)
})
export const listed: AO.AnyOf<string, ReadonlyArray<number>> = pipe(
  [1],
  RA.traverse(AO.getApplicative(S.Semigroup))(AO.right)
)

const Strays = t.record(
  t.refinement(t.string, (key) => key === 'a'),
  t.number
)

const actual = JSON.stringify([
  Contact.decode({ name: 'a', phone: 1 }),
  Listen.decode({ path: 'p' }),
  pipe({ a: 1 }, align({})),
  summed,
  // io-ts changed what a record does with a key outside its domain.
  [OneOfC.untagged([Strays]), compile(Strays)].map((codec) => codec.decode({ b: 1 })._tag),
  listed
])
const expected = JSON.stringify([
  EB.right(EB.both('a', 1)),
  EB.right(OneOf.of(1, { path: 'p' })),
  { a: EB.left(1) },
  EB.both('w', { a: 1 }),
  Array(2).fill(Strays.decode({ b: 1 })._tag),
  AO.right([1])
])

// This takes the package's one dependency.
const init = {
  method: 'POST',
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: '--b\r\nContent-Disposition: form-data; name=tags\r\n\r\na\r\n--b--'
}
upload(new Request('http://localhost/', init))().then((form) =>
  console.log(actual === expected && form._tag === 'Right' && form.right.tags[0] === 'a' ? 'ok' : [actual, form])
)
