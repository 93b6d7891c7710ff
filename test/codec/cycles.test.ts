// Input without end, which no JSON is, but a graph of objects may be.
import * as t from 'io-ts'
import { withValidate } from 'io-ts-types'
import * as X from '../../src/codec/OneOf'
import { salvageArray } from '../../src/codec/Salvage'
import { toStandard } from '../../src/codec/Standard'
import { optional, struct } from '../../src/codec/Struct'
import { accepts, decoded, nest, pathReport, recursive, ways } from '../support/codecs'

const family: { children: Array<unknown> } = { children: [] }
family.children.push({ parent: family, children: [] }, { parent: family, children: [] })

const TOO_DEEP = /^Nested too deeply/
const own = (codec: t.Mixed) => withValidate(codec, (u, c) => codec.validate(u, c))

describe.each(ways)('%s', (_, run) => {
  test.each<[string, (self: t.Mixed) => t.Mixed]>([
    ['a struct', (self) => struct({ parent: optional(self), children: t.array(self) })],
    [
      'a union that has a fallback',
      (self) => struct({ parent: optional(self), children: t.array(t.union([self, t.unknown])) })
    ],
    ["a user's codec", (self) => struct({ parent: optional(self), children: own(t.array(self)) })],
    ['a salvaged list', (self) => struct({ parent: optional(self), children: salvageArray(self) })],
    ['a form inside t.partial', (self) => t.partial({ parent: X.untagged([self]), children: t.array(self) })],
    [
      'a codec that decodes anew',
      (self) => struct({ parent: optional(withValidate(self, (u) => self.decode(u))), children: own(t.array(self)) })
    ]
  ])('a parent whose two children point back at it ends the decode of %s', (_, define) => {
    const codec = run(struct({ root: recursive(define) }))
    expect(pathReport(codec, { root: family })).toEqual([expect.stringMatching(TOO_DEEP)])
    expect(accepts(codec, { root: { children: [{ children: [] }] } })).toBe(true)
  })

  test('and where errors are limited', () => {
    const Node = recursive((self) => struct({ parent: optional(self), children: t.array(self) }))
    expect(toStandard(run(Node))['~standard'].validate(family).issues).toMatchObject([
      { message: expect.stringMatching(TOO_DEEP) }
    ])
  })

  test('a union gets past a hundred values that are too deep in one decode, and no more', () => {
    const Chain = recursive((self) => struct({ next: optional(self) }))
    const codec = run(struct({ all: t.array(t.union([Chain, t.UnknownRecord])), last: X.keys({ a: t.null }) }))
    const input = (count: number) => ({
      all: Array(count).fill(nest(1001, (next) => ({ next }), {})),
      last: { a: null }
    })
    expect(pathReport(codec, input(101))).toEqual([expect.stringMatching(TOO_DEEP)])
    expect(decoded(codec, input(100)).last._tag).toBe('a')
  })
})
