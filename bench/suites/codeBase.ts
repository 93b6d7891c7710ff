// Many codecs in one program, used in turn.
import * as t from 'io-ts'
import { compile } from 'fp-ts-any-of/codec/Compile'
import { struct } from 'fp-ts-any-of/codec/Struct'
import { publicCodecs, type Sample } from '../publicCodecs'
import type { Contender, Suite } from '../suite'

const indexes = (count: number): Array<number> => [...Array(count).keys()]

const LEAVES: ReadonlyArray<readonly [t.Mixed, unknown]> = [
  [t.string, 'text'],
  [t.number, 1.5],
  [t.boolean, true],
  [t.array(t.string), ['a', 'b']],
  [t.union([t.string, t.null]), null],
  [t.keyof({ on: null, off: null }), 'on']
]

/** Six fields at each level. No two objects have the same keys, so the engine can't take one's code for another's. */
const part = (name: string, levels: number): readonly [t.Mixed, unknown] => {
  const fields = LEAVES.map(
    (leaf, i) => [`${name}_${i}`, levels === 1 ? leaf : part(`${name}_${i}`, levels - 1)] as const
  )
  return [
    t.type(Object.fromEntries(fields.map(([key, [codec]]) => [key, codec]))),
    Object.fromEntries(fields.map(([key, [, input]]) => [key, input]))
  ]
}

/** Sixty structs, each of four out of five large parts. */
const sharing = (): ReadonlyArray<Sample> => {
  const parts = indexes(5).map((i) => part(`p${i}`, 3))
  return indexes(60).map((n) => {
    const fields = indexes(4).map((i) => [`c${n}_${i}`, parts[(n + i) % 5]] as const)
    return {
      codec: struct(Object.fromEntries(fields.map(([key, [codec]]) => [key, codec]))),
      inputs: [JSON.parse(JSON.stringify(Object.fromEntries(fields.map(([key, [, input]]) => [key, input]))))]
    }
  })
}

const inTurn = (samples: () => ReadonlyArray<Sample>, run: (codec: t.Mixed) => t.Mixed): Contender => ({
  prepare: () => {
    const all = samples().map(({ codec, inputs }) => ({ codec: run(codec), inputs }))
    const rounds = indexes(all[0].inputs.length)
    return () => rounds.map((i) => all.filter(({ codec, inputs }) => codec.decode(inputs[i])._tag === 'Right').length)
  }
})

const compiled = (codec: t.Mixed): t.Mixed => compile(codec)

const publicPackage = (ioTs: 'its own' | 'ours'): Suite[string] => ({
  ours: inTurn(() => publicCodecs(ioTs), compiled),
  'io-ts alone': inTurn(() => publicCodecs(ioTs), t.identity)
})

export const suite: Suite = {
  '60 codecs that share large parts, compiled': {
    ours: inTurn(sharing, compiled),
    'ours, not compiled': { ...inTurn(sharing, t.identity), target: 1.5 }
  },
  'the first decode of each of those': {
    ours: { ...inTurn(sharing, compiled), once: true },
    'ours, not compiled': { ...inTurn(sharing, t.identity), once: true, target: 0.1 }
  },
  '`@bitgo/public-types` on one copy of io-ts, compiled': publicPackage('ours'),
  '`@bitgo/public-types` on its own copy, compiled': publicPackage('its own')
}
