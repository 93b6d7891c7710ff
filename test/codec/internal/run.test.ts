// How a decode counts the errors that it doesn't keep.
import * as t from 'io-ts'
import { compile } from '../../../src/codec/Compile'
import { decodeWithin, validatorOf } from '../../../src/codec/internal/decode/entry'
import { FAILED } from '../../../src/codec/internal/decode/run'
import { attemptFor } from '../../../src/codec/internal/generate/attempt'
import { describe as described, describedAs } from '../../../src/codec/internal/model/describe'
import * as X from '../../../src/codec/OneOf'
import { pathReport } from '../../support/codecs'

const Three = t.type({ a: t.null, b: t.null, c: t.null })
const bad = { a: 1, b: 1, c: 1 }

const summary = (limit: number, codec: t.Decoder<unknown, unknown>, u: unknown) => {
  const { result, count, isExact } = decodeWithin(limit, codec, u)
  return [result._tag === 'Left' ? result.left.length : 0, `${isExact ? '' : 'at least '}${count}`]
}

test.each<[string, t.Mixed, unknown, number, [kept: number, counted: string]]>([
  ['a struct', Three, bad, 2, [2, '3']],
  ['a union at its limit', t.union([Three, t.type({})]) as t.Mixed, 1, 2, [1, '1']],
  ['a union that just fits', t.union([Three, Three]), bad, 6, [1, '1']],
  ['a union past its limit', t.union([Three, Three]), bad, 2, [1, '1']],
  ['a union past the limit', t.tuple([Three, t.union([Three, Three])]), [bad, bad], 2, [2, 'at least 4']],
  ['an untagged form past the limit', t.tuple([Three, X.untagged([Three])]), [bad, bad], 2, [2, 'at least 4']],
  ['a member with a lower limit', t.array(compile(Three, { maxErrors: 1 })), [bad], 2, [1, 'at least 1']],
  ['a member with the same limit', t.array(compile(Three, { maxErrors: 2 })), [bad], 2, [2, '3']]
])('%s', (_, codec, u, limit, expected) => {
  expect(summary(limit, codec, u)).toEqual(expected)
})

test("a user's decoder is run by its own `decode`, and its errors are all counted", () => {
  const own = { name: 'Own', validate: t.never.validate, decode: Three.decode }
  expect([summary(2, own, bad), summary(2, own, { a: null, b: null, c: null })]).toEqual([
    [3, '3'],
    [0, '0']
  ])
})

test("the errors are those of the codec's own `decode`", () => {
  expect(decodeWithin(3, Three, bad).result).toEqual(Three.decode(bad))
})

test('a record that refuses stray keys, as in io-ts 2.2.20, does so in both decoders', () => {
  const Strips = t.record(
    t.refinement(t.string, (key) => key !== 'stray'),
    t.number
  )
  const Refuses = describedAs(Strips, { ...described(Strips), strays: 'refuse' } as never)
  const u = { a: 1, stray: 2 }
  expect([Strips, Refuses].map((codec) => attemptFor(codec)(u))).toEqual([{ a: 1 }, FAILED])
  const validate = validatorOf(() => Refuses)
  expect(pathReport(new t.Type('R', Strips.is, validate as never, t.identity), u)).toEqual([
    expect.stringContaining('"stray"')
  ])
})
