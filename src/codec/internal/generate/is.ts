// A codec's `is` as JavaScript.
import * as t from 'io-ts'
import type { Codec, Description, Of, Variant } from '../model/description'
import { fieldsOf } from '../model/variant'
import { all, any, type Code, js, text } from './code'
import { type Job, type Part, type PartOf, partsFor, type Program } from './parts'
import { forOwnKeys, hasOwnKey, hasTag, isKeyOf, isOfKinds, isPlain, isRecord, literal, ownValue, U } from './program'
import { workerFor } from './proven'
import { isOption, payloadsOf, variantsOf } from './values'

const V = js`v`

/** An expression that tells whether `v` is of the codec's type. */
export const isOf = (p: Program, given: Codec, v: Code): Code => {
  const [codec, description] = workerFor('is', given)
  switch (description.kind) {
    case 'opaque':
      return js`${p.constant(codec)}.is(${v})`
    case 'leaf':
      return isOfKinds(description.kinds, v)
    case 'int':
      return js`Number.isInteger(${v})`
    case 'literal':
      return js`(${v} === ${literal(p, description.value)})`
    case 'keyof':
      return isKeyOf(p, description.keys, v)
    default:
      return js`${p.functionOf(codec, generatedGuard)}(${v})`
  }
}

const need = (test: Code): Code => js`if (!${test}) return false;`

const struct = (
  p: Program,
  { fields, unknown, needsOne }: Pick<Of<'struct'>, 'fields' | 'unknown' | 'needsOne'>
): Code => {
  const values = fields.map((_, i) => js`v${i}`)
  const isHeld = fields.map(
    ({ name, codec }, i) =>
      js`(${values[i]} !== undefined || (${hasOwnKey(text(name))} && ${isOf(p, codec, values[i])}))`
  )
  const checks = fields.map(({ codec, role }, i) =>
    need(js`(${role === 'optional' && js`${values[i]} === undefined || `}${isOf(p, codec, values[i])})`)
  )
  const isKnown = any([...fields.map(({ name }) => js`k === ${text(name)}`), js`u[k] === undefined`])
  return js`${fields.map(({ name }, i) => js`const ${values[i]} = ${ownValue(name)};`)}
${needsOne && need(any(isHeld))}
${checks}
${unknown === 'refuse' && forOwnKeys(need(isKnown))}
return true;`
}

/** For each key of a variant's value, that it is there and holds what it should. */
const holdsPayload = (p: Program, variant: Variant): Code => {
  const keys = fieldsOf(variant)
  const values = keys.map((_, i) => js`v${i}`)
  return js`{
${keys.map((key, i) => js`const ${values[i]} = ${ownValue(key)};`)}
return ${all([
    ...keys.map((key, i) => js`(${values[i]} !== undefined || ${hasOwnKey(text(key))})`),
    ...payloadsOf(variant).map((codec, i) => isOf(p, codec, values[i]))
  ])};
}`
}

const sum = (p: Program, variants: ReadonlyArray<Variant>): Code => js`switch (${ownValue('_tag')}) {
${variants.map((variant) => js`case ${literal(p, variant.tag)}: ${holdsPayload(p, variant)}`)}
}
return false;`

/** Our forms count own keys only. Any object but a plain one is for the codec's own `is`. */
const form = (
  p: Program,
  codec: Codec,
  description: Extract<Description, { variants: unknown } | { fields: unknown }>
): Code => {
  const own = js`return ${p.constant(codec)}.is(u);`
  const start = js`if (!${isPlain(U)}) ${own}`
  const inside =
    'variants' in description
      ? sum(p, variantsOf(description))
      : struct(p, { unknown: 'strip', needsOne: false, ...description })
  if (!isOption(description)) return js`${start}\n${inside}`
  return js`${start}
const tag = ${ownValue('_tag')}, value = ${ownValue('value')};
if (tag !== "Some") return tag === "None";
if (!${isPlain(js`value`)}) ${own}
u = value;
${inside}`
}

const bodyOf = (p: Program, given: Codec): Code | Part => {
  const [codec, description] = workerFor('is', given)
  if (codec !== given) return generatedGuard(codec)
  if ('variants' in description || 'fields' in description) return form(p, codec, description)
  switch (description.kind) {
    case 'props': {
      const checks = description.props.map(([key, prop], i) => {
        const v = js`v${i}`
        const test = description.isPartial
          ? js`(${v} === undefined || ${isOf(p, prop, v)})`
          : js`((${v} !== undefined || ${hasOwnKey(text(key))}) && ${isOf(p, prop, v)})`
        return js`const ${v} = u[${text(key)}];\n${need(test)}`
      })
      return js`${need(isRecord(U))}\n${checks}\nreturn true;`
    }
    case 'array':
      // io-ts gives a user's `is` the index too.
      if (workerFor('is', description.item)[1].kind === 'opaque') return ownGuard(codec)
      return js`${need(js`Array.isArray(u)`)}
for (let i = 0; i < u.length; i++) {
const v = u[i];
${need(js`((v === undefined && !(i in u)) || ${isOf(p, description.item, V)})`)}
}
return true;`
    case 'tuple': {
      const { items } = description
      const checks = items.map((item, i) => isOf(p, item, js`u[${i}]`))
      return js`return ${all([js`Array.isArray(u)`, js`u.length === ${items.length}`, ...checks])};`
    }
    case 'record':
      // Versions of io-ts differ over a key outside the domain.
      if (description.domain !== t.string) return ownGuard(codec)
      return js`if (!${isRecord(U)}) return ${p.constant(codec)}.is(u);
${forOwnKeys(js`const v = u[k];\n${need(isOf(p, description.codomain, V))}`)}
return true;`
    case 'brand':
      return js`return ${isOf(p, description.codec, U)} && ${p.constant(description.predicate)}(u);`
    case 'intersection':
      return js`return ${all(description.members.map((member) => isOf(p, member, U)))};`
    case 'union': {
      const { members, tag } = description
      if (tag === undefined) return js`return ${any(members.map((member) => isOf(p, member, U)))};`
      const cases = members.map((member) => js`if (${hasTag(p, member, tag)}) return ${isOf(p, member, U)};`)
      return js`${need(isRecord(U))}\nconst tag = u[${text(tag)}];\n${cases}\nreturn false;`
    }
    default:
      return ownGuard(codec)
  }
}

const ownGuard: PartOf = (codec) => (u) => codec.is(u)

export const guarding: Job = { parameters: U, bodyOf, withoutCode: ownGuard }

export const generatedGuard: PartOf = /*#__PURE__*/ partsFor(guarding)
