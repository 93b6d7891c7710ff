// A struct's `is` and `encode`. Unlike `t.type` and `t.partial` it reads own keys only, and its copy of an object with a
// `__proto__` key has that key, not a new prototype.
import type * as t from 'io-ts'
import { getOwn, hasOwn, isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { decodedBy } from '../decode/form'
import * as decode from '../decode/struct'
import { contradiction } from '../errors/mistakes'
import { quote, quoteAll, shortName } from '../errors/words'
import { checkedLayout } from '../facts/layout'
import { groupWritersOf, keeperOf } from '../facts/written'
import type { Codec, Field, Of } from '../model/description'
import { define } from './define'
import { encoderOf } from './encoder'
import { listed, onTheWire, type WireOptions } from './fields'
import type { Naming, Values } from './sum'

type Struct = Of<'struct'>

/** Whether a decoded value has the key. `undefined` is absence, unless it is one of the codec's values. */
const holds = (a: UnknownRecord, key: string, codec: Codec): boolean =>
  hasOwn(a, key) && (a[key] !== undefined || codec.is(undefined))

const guardOf = ({ fields, unknown, needsOne }: Struct): ((u: unknown) => boolean) => {
  const names = new Set(fields.map(({ name }) => name))
  return (u) =>
    isRecord(u) &&
    (!needsOne || fields.some(({ name, codec }) => holds(u, name, codec))) &&
    fields.every(
      ({ name, codec, role }) => (role === 'optional' && getOwn(u, name) === undefined) || codec.is(getOwn(u, name))
    ) &&
    // Or a `t.union` would encode a wider value with this struct, and lose keys.
    (unknown !== 'refuse' || Object.keys(u).every((key) => names.has(key) || u[key] === undefined))
}

const writerOf = (struct: Struct): ((a: UnknownRecord) => UnknownRecord) => {
  const { fields, unknown } = struct
  const [groupWriters, keeps] = [groupWritersOf(struct), keeperOf(struct)]
  const encoders = fields.map(({ codec }) => encoderOf(codec))
  const indexes = new Map(fields.map(({ name }, i) => [name, i]))

  const writeField = (i: number, a: UnknownRecord, to: Record<string, unknown>): void => {
    const { name, codec, role, keys } = fields[i]
    const [value, writeGroup] = [a[name], groupWriters[i]]
    if (role === 'optional' && !holds(a, name, codec)) return
    const encoded = encoders[i](value)
    if (writeGroup !== undefined) writeGroup(value, encoded, to)
    else if (encoded !== undefined) setOwn(to, keys[0], encoded)
  }

  return (a) => {
    const encoded = {}
    let written = 0
    // In the value's order, which is that of the input.
    for (const key of Object.keys(a)) {
      const i = indexes.get(key)
      if (i !== undefined) {
        writeField(i, a, encoded)
        written++
      } else if (unknown === 'keep' && keeps(key, a, encoded)) setOwn(encoded, key, a[key])
    }
    // An instance of a class may have a field on its prototype.
    for (let i = 0; written < fields.length && i < fields.length; i++) {
      const { name } = fields[i]
      if (!hasOwn(a, name) && name in a && !(name in Object.prototype)) writeField(i, a, encoded)
    }
    return encoded
  }
}

export interface Options extends WireOptions, Naming {
  readonly unknown?: Struct['unknown'] | undefined
}

/** With `needsOne`, at least one of the fields must be there. */
export const struct = <A, O = A>(given: ReadonlyArray<Field>, options: Options, needsOne = false): t.Type<A, O> => {
  const { name = listed(given), unknown = 'keep' } = options
  if (!['keep', 'strip', 'refuse'].includes(unknown))
    contradiction(name, `unknown is ${quote(unknown)}, not "keep", "strip" or "refuse"`)
  const fields = onTheWire(name, given, options, false)
  const expected = needsOne
    ? `an object with at least one of the keys ${quoteAll(fields.flatMap(({ keys }) => keys))}`
    : options.name === undefined
    ? 'an object'
    : `an object (${shortName(name)})`
  const description = decodedBy(decode.struct, { kind: 'struct', name, fields, unknown, needsOne, expected })
  checkedLayout(description, false)
  const { is, encode } = structValues(description)
  return define(name, description, is, encode)
}

export const structValues = (description: Struct): Values => {
  let encode: ReturnType<typeof writerOf> | undefined
  return { is: guardOf(description), encode: (a: UnknownRecord) => (encode ??= writerOf(description))(a) }
}
