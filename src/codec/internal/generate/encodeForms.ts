// The `encode` of our sums and structs as JavaScript.
import { layoutOf } from '../facts/layout'
import { groupWritersOf, keeperOf } from '../facts/written'
import type { Codec, Of, Variant } from '../model/description'
import { writers } from '../model/functions'
import { fieldsOf, keysOf } from '../model/variant'
import { type Code, js, object, text } from './code'
import { isOf } from './is'
import type { Program } from './parts'
import { assign, forOwnKeys, isPlain, literal, U } from './program'
import { workerFor } from './proven'
import { isOption, payloadsOf, type Sum, variantsOf } from './values'

/** An expression that gives the encoding of `v`. */
export type Encoded = (p: Program, codec: Codec, v: Code) => Code

type Entries = ReadonlyArray<readonly [string, Code]>

const V = js`v`

const resultsOf = (variant: Variant): ReadonlyArray<Code> => fieldsOf(variant).map((_, i) => js`r${i}`)

/**
 * A `switch` over the tag of `v`. Each case encodes the payload into `resultsOf` its variant, and goes on with `then`,
 * which is given no variant for a None. The codec's own `encode` throws on any other tag.
 */
const byTag = (p: Program, encoded: Encoded, codec: Codec, sum: Sum, then: (variant?: Variant) => Code): Code => {
  const refuse = js`default: ${p.constant(codec)}.encode(v);`
  const over = (value: Code): Code => {
    const cases = variantsOf(sum).map((variant) => {
      const keys = fieldsOf(variant)
      const steps = payloadsOf(variant).map(
        (payload, i) => js`const r${i} = ${encoded(p, payload, js`${value}[${text(keys[i])}]`)};`
      )
      return js`case ${literal(p, variant.tag)}: {\n${steps}\n${then(variant)}\nbreak;\n}`
    })
    return js`switch (${value}._tag) {\n${cases}\n${refuse}\n}`
  }
  return isOption(sum)
    ? js`switch (v._tag) {\ncase "Some": const some = v.value;\n${over(
        js`some`
      )}\nbreak;\ncase "None": ${then()}\nbreak;\n${refuse}\n}`
    : over(V)
}

/** What a form that goes by keys writes. */
const entriesOf = ({ variants }: Of<'keys' | 'sides'>, variant?: Variant): Entries => {
  if (variant === undefined) return []
  const keys = keysOf(variant.holds === 'both' ? variants : [variant])
  return resultsOf(variant).map((result, i) => [keys[i], result])
}

/** The commonest forms are written out, and the others by their own function. */
const written = (p: Program, codec: Codec, sum: Sum, variant: Variant): Code => {
  const [first = js`undefined`, second] = resultsOf(variant)
  const payload = second === undefined ? first : js`[${first}, ${second}]`
  if (sum.kind === 'untagged' || !sum.variants.includes(variant)) return payload
  if (sum.kind === 'external' && !variant.isUnit) return object([[String(variant.names[0]), payload]])
  if (sum.kind !== 'adjacent' || variant.isUnit)
    return js`${p.constant(writers.get(codec.encode))}(${p.constant(variant)}, ${payload})`
  return object([
    [sum.tag, literal(p, variant.names[0])],
    [sum.content, payload]
  ])
}

export const sum = (p: Program, encoded: Encoded, codec: Codec, description: Sum): Code =>
  js`const v = u;\n${byTag(p, encoded, codec, description, (variant) =>
    description.kind === 'keys' || description.kind === 'sides'
      ? js`return ${object(entriesOf(description, variant))};`
      : // Safe: only a form that goes by keys has a None.
        js`return ${written(p, codec, description, variant as Variant)};`
  )}`

/** In the value's order, which is that of the input. */
export const struct = (p: Program, encoded: Encoded, codec: Codec, description: Of<'struct' | 'allOrNone'>): Code => {
  const { fields } = description
  const groupWriters = description.kind === 'struct' ? groupWritersOf(description) : []
  let hasOtherGroups = false
  const cases = fields.map(({ name, codec, role, keys }, i) => {
    const label = js`case ${text(name)}:`
    if (role !== 'group') {
      const isHeld = role === 'optional' && js`if (v !== undefined || ${isOf(p, codec, V)}) `
      return js`${label} ${isHeld}{ const r = ${encoded(p, codec, V)}; if (r !== undefined) ${assign(
        keys[0],
        js`r`
      )} } break;`
    }
    const [worker, group] = workerFor('encode', codec)
    if (group.kind === 'keys' || group.kind === 'sides') {
      const write = (variant?: Variant): Code => js`${entriesOf(group, variant).map(([key, r]) => assign(key, r))}`
      return js`${label} ${byTag(p, encoded, worker, group, write)} break;`
    }
    hasOtherGroups = true
    return js`${label} ${p.constant(groupWriters[i])}(v, ${encoded(p, codec, V)}, a); break;`
  })

  const onUnknown = (struct: Of<'struct'>): Code => {
    if (hasOtherGroups) return js`default: if (${p.constant(keeperOf(struct))}(k, u, a)) setOwn(a, k, v);`
    const stale = [...layoutOf(struct).owners.keys()].filter((key) => !fields.some(({ name }) => name === key))
    return js`${stale.map((key) => js`case ${text(key)}: break;`)}\ndefault: setOwn(a, k, v);`
  }

  const own = js`return ${p.constant(codec)}.encode(u);`
  const start = isOption(description)
    ? js`const some = u.value;\nif (u._tag !== "Some" || !${isPlain(js`some`)}) ${own}\nu = some;`
    : js`if (!${isPlain(U)}) ${own}`
  const unknown = description.kind === 'struct' && description.unknown === 'keep' && onUnknown(description)
  return js`${start}\nconst a = {};\n${forOwnKeys(
    js`const v = u[k];\nswitch (k) {\n${cases}\n${unknown}\n}`
  )}\nreturn a;`
}
