// `Struct.struct`, as one pass over the input's keys. Each field's name is set where its first key comes, which gives the
// result the order of the input.
import type { Group } from '../facts/group'
import { kindsTakenBy } from '../facts/kindsTaken'
import { layoutOf, reservedNamesOf } from '../facts/layout'
import { holdsKind } from '../facts/reach'
import { describe } from '../model/describe'
import type { Absent, Codec, Field, Of } from '../model/description'
import { UNDEFINED } from '../model/kinds'
import { byKey } from '../model/variant'
import { any, type Code, js, text } from './code'
import type { Program } from './parts'
import { HERE, needsContext, type Position } from './position'
import { checkDepth, countsAsAbsent, decodeInto, forOwnKeys, keyRead, refuseUnlessRecord, U } from './program'
import { byKeyFound, keyOutcomes } from './sums'

/** The code for one field. What it keeps of the input is in the variable `held`. */
interface FieldCode {
  readonly before: Code
  /** Cases for the key `k`, whose value is `v`. */
  readonly cases: Code
  readonly after: Code
}

const [V, R] = [js`v`, js`r`]

const set = ({ name }: Field, value: Code): Code => js`a[${text(name)}] = ${value};`

const labels = (keys: ReadonlyArray<string>): Code => js`${keys.map((key) => js`case ${text(key)}:`)}`

const isThere = (absent: Absent): Code =>
  js`v !== undefined${absent !== 'missing' && js` && !${countsAsAbsent(V, absent)}`}`

const plainField = (p: Program, field: Field, held: Code): FieldCode => {
  const { codec, role, keys, absent, makeDefault } = field
  const decode = (from: Code): Code =>
    js`{\n${decodeInto(p, { codec, from, to: R, at: keyRead(p, field) })}\n${set(field, R)}\n}`
  const keepPlace = role !== 'optional' && set(field, V)
  const ifMissing = (): Code =>
    makeDefault === undefined && (kindsTakenBy(codec).examined & UNDEFINED) === 0
      ? js`return F;`
      : js`{\n${makeDefault && js`${held} = ${p.constant(makeDefault)}();`}\n${decode(held)}\n}`
  // One of several names is decoded last, when it is known to be the only one.
  const [onThere, afterwards] =
    keys.length === 1
      ? [js`${held} = v;\n${decode(V)}`, false as const]
      : [
          js`if (${held} !== undefined) return F;\n${held} = v;\n${set(field, V)}`,
          js`if (${held} !== undefined) ${decode(held)} else `
        ]
  return {
    before: js`let ${held};`,
    cases: js`${labels(keys)} if (${isThere(absent)}) {\n${onThere}\n} else { ${keepPlace} } break;`,
    after: js`${afterwards}${role === 'optional' ? js`;` : js`if (${held} === undefined) ${ifMissing()}`}`
  }
}

/** The commonest group. The pass finds its key, which is far quicker than to look for each. */
const oneKeyGroup = (p: Program, field: Field, description: Of<'keys'>, held: Code): FieldCode => {
  const found = js`${held}Index`
  const cases = byKey(description.variants).map(
    ([key, { absent }], i) =>
      js`case ${text(key)}: if (${isThere(
        absent
      )}) { if (${found} >= 0) return F; ${found} = ${i}; ${held} = v; } ${set(field, V)} break;`
  )
  return {
    before: js`let ${held}, ${found} = -1;`,
    cases: js`${cases}`,
    after: byKeyFound(p, description, found, held, (value) => js`${set(field, value)} break;`)
  }
}

/** The same, decoded as its key comes, which saves setting the field twice. Another key may yet make that work idle. */
const eagerOneKeyGroup = (p: Program, field: Field, description: Of<'keys'>, held: Code): FieldCode => {
  const { byIndex, ifNone } = keyOutcomes(p, description, V, (value) => set(field, value))
  const cases = byKey(description.variants).map(
    ([key, { absent }], i) => js`case ${text(key)}: if (${isThere(absent)}) {
if (${held} !== undefined) return F;
${held} = v;
${byIndex[i]}
} else if (${held} === undefined) ${set(field, V)} break;`
  )
  return { before: js`let ${held};`, cases: js`${cases}`, after: js`if (${held} === undefined) ${ifNone}` }
}

/** The default decoder runs none of it where a group has two keys, and it may throw. */
const holdsUsersCode = (codec: Codec): boolean => needsContext(codec) || holdsKind(codec, 'brand')

/** What a group that is given an object of its own does with the key `k`. */
const addToView = (field: Field, held: Code): Code => js`setOwn(${held}, k, v); ${set(field, V)}`

const group = (
  p: Program,
  field: Field,
  { keys, narrowed, owns, readsOnlyItsKeys }: Group,
  held: Code,
  onUnknown: Code
): FieldCode => {
  const inView: Position = {
    levels: 0,
    context: (constant) => js`withLast(c, c[c.length - 1]?.type ?? ${constant(narrowed)}, ${held})`
  }
  const decode = readsOnlyItsKeys
    ? decodeInto(p, { codec: narrowed, from: U, to: R, at: HERE })
    : js`${decodeInto(p, { codec: narrowed, from: held, to: R, at: inView })}
const owns = ${p.constant(owns)}(r, "read");
for (const k in ${held}) if (!owns(k)) { const v = ${held}[k]; ${onUnknown} }`
  return {
    before: js`${!readsOnlyItsKeys && js`const ${held} = {};`}`,
    cases: js`${
      keys.length > 0 && js`${labels(keys)} ${readsOnlyItsKeys ? set(field, V) : addToView(field, held)} break;`
    }`,
    after: js`{\n${decode}\n${set(field, R)}\n}`
  }
}

export const struct = (p: Program, description: Of<'struct'>): Code => {
  const { fields, unknown, needsOne } = description
  const { groups, open } = layoutOf(description)
  const isReserved = any(reservedNamesOf(description).map((name) => js`k === ${text(name)}`))
  const onUnknown = {
    keep: js`if (${isReserved}) { if (v !== undefined) return F; } else setOwn(a, k, v);`,
    strip: js``,
    refuse: js`if (v !== undefined) return F;`
  }[unknown]

  const held = fields.map((_, i) => js`v${i}`)
  const parts = fields.map((field, i) => {
    const [flattened, inside] = [groups[i], describe(field.codec)]
    if (flattened === undefined) return plainField(p, field, held[i])
    return inside.kind === 'keys'
      ? (holdsUsersCode(field.codec) ? oneKeyGroup : eagerOneKeyGroup)(p, field, inside, held[i])
      : group(p, field, flattened, held[i], onUnknown)
  })

  return js`${refuseUnlessRecord}
${checkDepth}
const a = {};
${parts.map(({ before }) => before)}
${forOwnKeys(js`const v = u[k];
switch (k) {
${parts.map(({ cases }) => cases)}
default: ${open === undefined ? onUnknown : addToView(fields[open], held[open])}
}`)}
${needsOne && js`if (!${any(held.map((v) => js`${v} !== undefined`))}) return F;`}
${parts.map(({ after }) => after)}
return a;`
}
