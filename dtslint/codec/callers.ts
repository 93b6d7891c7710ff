// Ways to call a function that an added parameter can break.
import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import * as AnyOfC from 'fp-ts-any-of/codec/AnyOf'
import * as EitherC from 'fp-ts-any-of/codec/Either'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'

declare const codecs: Array<t.Mixed>

// `reduce` passes an index third.
expectTypeOf(codecs.reduce(EitherC.untagged)).toEqualTypeOf<t.Mixed>()
expectTypeOf(codecs.reduce(EitherC.either)).toEqualTypeOf<t.Mixed>()
expectTypeOf(codecs.reduceRight(EitherOrBothC.eitherOrBoth)).toEqualTypeOf<t.Mixed>()
expectTypeOf(codecs.reduce(EitherOrBothC.overlapping)).toEqualTypeOf<t.Mixed>()
expectTypeOf(codecs.reduce(AnyOfC.anyOf)).toEqualTypeOf<t.Mixed>()
expectTypeOf(codecs.reduce(AnyOfC.overlapping, t.string)).toEqualTypeOf<t.Mixed>()

// Options that are typed by the function.
const members = { a: t.type({ n: t.number }), b: OneOfC.unit }
const forKeys: Parameters<typeof OneOfC.keys>[1] = { absent: 'nullish' }
const forExternal: Parameters<typeof OneOfC.external>[1] = { name: 'N' }
const forInternal: Parameters<typeof OneOfC.internal>[1] = { tag: 't' }
const forAdjacent: Parameters<typeof OneOfC.adjacent>[1] = { tag: 't', content: 'c' }
const [tag, content]: Array<string> = ['t', 'c']
expectTypeOf(OneOfC.keys(members, forKeys)).toEqualTypeOf(OneOfC.keys(members))
expectTypeOf(OneOfC.atMostOne(members, forKeys)).toEqualTypeOf(OneOfC.atMostOne(members))
expectTypeOf(OneOfC.external(members, forExternal)).toEqualTypeOf(OneOfC.external(members))
expectTypeOf(OneOfC.internal(members, forInternal)).toEqualTypeOf(OneOfC.internal(members, { tag }))
expectTypeOf(OneOfC.adjacent(members, forAdjacent)).toEqualTypeOf(OneOfC.adjacent(members, { tag, content }))

declare const anyNames: Record<string, string>
// @ts-expect-error the wire's type would be wrong
OneOfC.keys(members, { names: anyNames })
