// Our sums: by keys, by a tag, or by trying the members.
import { checkDefaults } from '../facts/defaults'
import { prechecksOf } from '../facts/precheck'
import { selectorsOf } from '../facts/selectors'
import { describe } from '../model/describe'
import type { Name, Of, Variant } from '../model/description'
import { ANY } from '../model/kinds'
import { byKey, keysOf } from '../model/variant'
import { all, any, type Code, js, object, text } from './code'
import type { Program } from './parts'
import { objectCode, planOf } from './objects'
import { HERE, needsContext, stepInto, withOtherInput } from './position'
import {
  call,
  keyRead,
  checkDepth,
  countsAsAbsent,
  decodeInto,
  dropAbsent,
  FEW,
  forOwnKeys,
  isOfKinds,
  isRecord,
  literal,
  lookUp,
  refuseUnlessRecord,
  U
} from './program'

const [V, R] = [js`v`, js`r`]

const start = js`${refuseUnlessRecord}\n${checkDepth}`

const bothOf = (l: Code, r: Code): Code => js`{ _tag: "Both", left: ${l}, right: ${r} }`

/** Not for a Both. */
const wrap = (p: Program, { tag, holds }: Variant, payload: Code): Code =>
  holds === 'nothing'
    ? js`neither`
    : object([
        ['_tag', literal(p, tag)],
        [holds, payload]
      ])

const giveBack = (value: Code): Code => js`return ${value};`

/** A block that decodes the variant whose payload is `from`, which was under `key`, and by default returns it. */
const returning = (p: Program, variant: Variant, key: string, from: Code, then = giveBack): Code => {
  const payload = describe(variant.codec)
  if (payload.kind !== 'pair')
    return js`{\n${decodeInto(p, { codec: variant.codec, from, to: R, at: text(key) })}\n${then(
      wrap(p, variant, R)
    )}\n}`
  const pair = stepInto(HERE, text(key), variant.codec, from)
  const steps = payload.items.map((codec, i) => {
    const side = js`${from}[${i}]`
    return decodeInto(p, { codec, from: side, to: js`r${i}`, at: stepInto(pair, js`"${i}"`, codec, side) })
  })
  return js`{
if (!Array.isArray(${from}) || ${from}.length !== 2) return F;
${steps}
${then(bothOf(js`r0`, js`r1`))}
}`
}

const some = (value: Code): Code => js`{ _tag: "Some", value: ${value} }`

const unknownVariant = (p: Program, other: Variant, tag: Code): Code => wrap(p, other, js`{ tag: ${tag}, input: u }`)

/** For each key of the form, statements that decode its value `v` and go on with `then`. The last are for no key. */
export const keyOutcomes = (
  p: Program,
  { variants, isOptional }: Of<'keys'>,
  v: Code,
  then: (value: Code) => Code
): { readonly byIndex: ReadonlyArray<Code>; readonly ifNone: Code } => ({
  byIndex: byKey(variants).map(([key, variant]) =>
    returning(p, variant, key, v, (sum) => then(isOptional ? some(sum) : sum))
  ),
  ifNone: isOptional ? then(js`none`) : js`return F;`
})

/** A `switch` over the index of the one key that is there, or -1, which decodes its value `v`. */
export const byKeyFound = (p: Program, form: Of<'keys'>, index: Code, v: Code, then: (value: Code) => Code): Code => {
  const { byIndex, ifNone } = keyOutcomes(p, form, v, then)
  return js`switch (${index}) {\n${byIndex.map((outcome, i) => js`case ${i}: ${outcome}`)}\ndefault: ${ifNone}\n}`
}

export const oneKey = (p: Program, description: Of<'keys'>): Code => {
  const choices = byKey(description.variants)
  const note = (i: number, x: Code): Code =>
    js`if (${x} !== undefined) { if (found >= 0) return F; found = ${i}; v = ${x}; }`
  const search =
    choices.length <= FEW
      ? choices.map(([key, { absent }], i) => js`${lookUp(key, js`x${i}`, absent)}\n${note(i, js`x${i}`)}`)
      : forOwnKeys(js`switch (k) {
${choices.map(
  ([key, { absent }], i) =>
    js`case ${text(key)}: { let x = u[k]; ${dropAbsent(js`x`, absent)} ${note(i, js`x`)} break; }`
)}
}`)
  return js`${start}
let found = -1, v;
${search}
${byKeyFound(p, description, js`found`, V, giveBack)}`
}

export const sides = (p: Program, { variants, forgivesRight }: Of<'sides'>): Code => {
  const [left, right] = variants
  const [leftKey, rightKey] = keysOf(variants)
  const onlyLeft = js`return ${wrap(p, left, js`l`)};`
  return js`${start}
${lookUp(leftKey, js`lu`, left.absent)}
${lookUp(rightKey, js`ru`, right.absent)}
if (lu === undefined) {
if (ru === undefined) return ${variants.length === 4 ? js`neither` : js`F`};
${returning(p, right, rightKey, js`ru`)}
}
${decodeInto(p, { codec: left.codec, from: js`lu`, to: js`l`, at: text(leftKey) })}
if (ru === undefined) ${onlyLeft}
${decodeInto(p, {
  codec: right.codec,
  from: js`ru`,
  to: R,
  at: text(rightKey),
  otherwise: forgivesRight ? onlyLeft : undefined
})}
return ${bothOf(js`l`, R)};`
}

export const allOrNone = (p: Program, { name, fields }: Of<'allOrNone'>): Code => {
  checkDefaults(name, fields, true)
  const search = fields.map(({ keys: [first, ...others], absent }, i) => {
    const aliases = others.map(
      (key) =>
        js`{\n${lookUp(key, V, absent)}\nif (v !== undefined) { if (v${i} !== undefined) return F; v${i} = v; }\n}`
    )
    return js`${lookUp(first, js`v${i}`, absent)}\n${aliases}`
  })
  const steps = fields.map(({ name, codec, role, makeDefault }, i) => {
    const step = js`{\n${decodeInto(p, { codec, from: js`v${i}`, to: R, at: keyRead(p, fields[i]) })}\na[${text(
      name
    )}] = r;\n}`
    if (role === 'optional') return js`if (v${i} !== undefined) ${step}`
    return js`if (v${i} === undefined) ${
      makeDefault ? js`v${i} = ${p.constant(makeDefault)}();` : js`return F;`
    }\n${step}`
  })
  return js`${start}
${search}
if (${all(fields.map((_, i) => js`v${i} === undefined`))}) return none;
const a = {};
${steps}
return ${some(js`a`)};`
}

export const byKeys = (p: Program, description: Of<'byKeys'>): Code => {
  const { variants, fallback } = description
  const search = selectorsOf(description).map(({ key, variant, absent }) => {
    const i = variants.indexOf(variant)
    const drop =
      absent !== 'missing' && js`if ${countsAsAbsent(V, absent)} given = copyExcept(given, ${text(key)}, {}); else `
    return js`{\n${lookUp(
      key,
      V
    )}\nif (v !== undefined) { ${drop}if (found === -1 || found === ${i}) found = ${i}; else return F; }\n}`
  })
  const cases = variants.map((variant, i) => {
    const at = withOtherInput(variant.codec, js`given`)
    const result = variant.isUnit
      ? js`return ${isRecord(U)} ? ${wrap(p, variant, js`undefined`)} : F;`
      : js`{\n${decodeInto(p, { codec: variant.codec, from: js`given`, to: R, at })}\nreturn ${wrap(p, variant, R)};\n}`
    return js`case ${variant === fallback ? -1 : i}: ${result}`
  })
  return js`${checkDepth}
let found = -1, given = u;
if (${isRecord(U)}) {\n${search}\n}
switch (found) {\n${cases}\n}
return F;`
}

const payloadOf = (p: Program, description: Of<'internal' | 'adjacent' | 'ownShape'>, variant: Variant): Code => {
  const { tag, variants } = description
  if (description.kind === 'adjacent')
    return js`{\n${lookUp(description.content, V)}\n${returning(p, variant, description.content, V)}\n}`
  if (variant.isUnit) return js`return ${wrap(p, variant, js`undefined`)};`
  if (description.kind === 'ownShape') {
    const side = (i: number): Code =>
      js`${lookUp(variants[i].holds, js`v${i}`)}\n${decodeInto(p, {
        codec: variants[i].codec,
        from: js`v${i}`,
        to: js`r${i}`,
        at: text(variants[i].holds)
      })}`
    if (variant.holds === 'both') return js`{\n${[side(0), side(1)]}\nreturn ${bothOf(js`r0`, js`r1`)};\n}`
    return js`{\n${lookUp(variant.holds, V)}\n${returning(p, variant, variant.holds, V)}\n}`
  }
  const plan = planOf(variant.codec)
  const rest = js`rest`
  const step =
    plan === undefined || plan.props.some(({ key }) => key === tag) || needsContext(variant.codec)
      ? js`const rest = copyExcept(u, ${text(tag)}, {}), r = ${call(
          p,
          variant.codec,
          rest,
          withOtherInput(variant.codec, rest)
        )};`
      : js`const r = ${p.define(objectCode(p, plan, tag))}(u, d);`
  return js`{\n${step}\nreturn r === F ? F : ${wrap(p, variant, R)};\n}`
}

export const tagged = (p: Program, description: Of<'internal' | 'adjacent' | 'ownShape'>): Code => {
  const { variants, other, tag, fallback } = description
  // A Map finds NaN, which `===` doesn't.
  const isNamed = (name: Name): Code => (Number.isNaN(name) ? js`name !== name` : js`name === ${literal(p, name)}`)
  const isChosen = (variant: Variant): Code =>
    any([...variant.names.map(isNamed), ...(variant === fallback ? [js`name === undefined`] : [])])
  return js`${start}
${lookUp(tag, js`name`)}
${variants.map((variant) => js`if (${isChosen(variant)}) ${payloadOf(p, description, variant)}`)}
${other && js`if (["string", "number", "boolean"].includes(typeof name)) return ${unknownVariant(p, other, js`name`)};`}
return F;`
}

export const external = (p: Program, { variants, other, isFlat }: Of<'external'>): Code => {
  const choices = byKey(variants)
  const otherwise = (tag: Code): Code => js`return ${other ? unknownVariant(p, other, tag) : js`F`};`
  const bare = choices.map(
    ([key, variant]) => js`case ${text(key)}: return ${variant.isUnit ? wrap(p, variant, js`undefined`) : js`F`};`
  )
  const isKnown = any(choices.map(([key]) => js`k === ${text(key)}`))
  return js`${checkDepth}
if (typeof u === "string") {\nswitch (u) {\n${bare}\n}\n${otherwise(U)}\n}
${refuseUnlessRecord}
let count = 0, name, v;
${isFlat && forOwnKeys(js`if (${isKnown}) { count++; name = k; v = u[k]; }`)}
if (count === 0) ${forOwnKeys(js`count++; name = k; v = u[k];`)}
if (count !== 1) return F;
switch (name) {
${choices.map(([key, variant]) => js`case ${text(key)}: ${returning(p, variant, key, V)}`)}
}
${otherwise(js`name`)}`
}

export const untagged = (p: Program, { variants, onMany, onNone }: Of<'untagged'>): Code => {
  const prechecks = prechecksOf(variants.map(({ codec }) => codec))
  const attempts = variants.map((variant, i) => {
    const { kinds, requirements } = prechecks[i]
    const fits = all([
      ...(kinds === ANY ? [] : [isOfKinds(kinds, U)]),
      ...requirements.map(({ key, literal: value }) =>
        value === undefined ? js`u[${text(key)}] !== undefined` : js`u[${text(key)}] === ${literal(p, value)}`
      )
    ])
    const match = wrap(p, variant, R)
    const onSecond = onMany === 'fail' ? js`return F;` : js`return ${bothOf(js`match.left`, R)};`
    return js`attempt${i}: if (${fits}) {
${decodeInto(p, { codec: variant.codec, from: U, to: R, at: HERE, otherwise: js`break attempt${i};` })}
${onMany === 'first' ? js`return ${match};` : js`if (match !== undefined) ${onSecond}\nmatch = ${match};`}
}`
  })
  return js`${checkDepth}\nlet match;\n${attempts}\nreturn match ?? ${onNone === 'fail' ? js`F` : js`neither`};`
}
