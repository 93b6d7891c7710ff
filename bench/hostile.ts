// Small bodies that ask a decoder for a great deal, each with the codec that they aim at. `scale` multiplies the size.
import * as t from 'io-ts'
import { compile } from 'fp-ts-any-of/codec/Compile'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import { salvageArray } from 'fp-ts-any-of/codec/Salvage'

const fields = (prefix: string, count: number): t.Mixed =>
  t.type(Object.fromEntries(Array.from({ length: count }, (_, i) => [`${prefix}${i}`, t.string])))

const empties = (bytes: number): string => `[${Array(Math.round(bytes / 3)).fill('{}')}]`

const recursive = (define: (self: t.Mixed) => t.Mixed): t.Mixed => {
  const self: t.Mixed = t.recursion('Self', () => define(self))
  return self
}

const twice = (combine: (members: [t.Mixed, t.Mixed]) => t.Mixed, self: t.Mixed): t.Mixed =>
  combine([t.type({ next: self }), t.partial({ next: self })])

const chain = (scale: number): string => `${'{"next":'.repeat(25 * scale)}1${'}'.repeat(25 * scale)}`

export interface Hostile {
  readonly codec: t.Mixed
  readonly body: (scale: number) => string
}

export const hostile: Record<string, Hostile> = {
  'empty objects for ten fields': { codec: t.array(fields('k', 10)), body: (scale) => empties(600_000 * scale) },
  'empty objects for five untagged members': {
    codec: t.array(OneOfC.untagged([...'abcde'].map((prefix) => fields(prefix, 2)))),
    body: (scale) => empties(600_000 * scale)
  },
  'empty objects, compiled': { codec: compile(t.array(fields('k', 10))), body: (scale) => empties(600_000 * scale) },
  'empty objects, salvaged': { codec: salvageArray(fields('k', 10)), body: (scale) => empties(600_000 * scale) },
  'zeros, salvaged': {
    codec: salvageArray(t.type({ id: t.string })),
    body: (scale) => `[${Array(1_000_000 * scale).fill(0)}]`
  },
  'empty objects, 255 deep': {
    codec: recursive((self) => t.array(self)),
    body: (scale) => `${'['.repeat(253)}${empties(80_000 * scale)}${']'.repeat(253)}`
  },
  'a union that recurses twice, in untagged': {
    codec: recursive((self) => OneOfC.untagged({ z: t.null, n: twice(t.union, self) })),
    body: chain
  },
  'an intersection that recurses twice, in untagged': {
    codec: recursive((self) => OneOfC.untagged({ z: t.null, n: twice(t.intersection, self) })),
    body: chain
  },
  'a union that recurses twice, alone': { codec: recursive((self) => twice(t.union, self)), body: chain }
}
