// `Struct.struct`, as one pass over the input's keys.
import { layoutOf, reservedNamesOf } from '../facts/layout'
import type { Of } from '../model/description'
import { any, type Code, js, text } from './code'
import type { Program } from './parts'
import { HERE, type Position } from './position'
import { checkDepth, keyRead, countsAsAbsent, decodeInto, forOwnKeys, refuseUnlessRecord, U } from './program'

export const struct = (p: Program, description: Of<'struct'>): Code => {
  const { fields, unknown, needsOne } = description
  const { groups, open } = layoutOf(description)
  const hasView = groups.map((group) => group !== undefined && !group.readsOnlyItsKeys)
  const isReserved = any(reservedNamesOf(description).map((name) => js`k === ${text(name)}`))

  const onUnknown = {
    keep: js`if (${isReserved}) { if (v !== undefined) return F; } else setOwn(a, k, v);`,
    strip: js``,
    refuse: js`if (v !== undefined) return F;`
  }[unknown]

  // Each field's name is set where its first key comes, which gives the result the order of the input.
  const onKey = (i: number): Code => {
    const { name, role, keys, absent } = fields[i]
    const reserve = js`a[${text(name)}] = v;`
    if (role === 'group') return js`${hasView[i] && js`setOwn(v${i}, k, v);`} ${reserve}`
    const take = js`${keys.length > 1 && js`if (v${i} !== undefined) return F; `}v${i} = v;`
    if (role !== 'optional' && keys.length === 1 && absent === 'missing') return js`${take} ${reserve}`
    const isThere = js`v !== undefined${absent !== 'missing' && js` && !${countsAsAbsent(js`v`, absent)}`}`
    return role === 'optional' ? js`if (${isThere}) { ${take} ${reserve} }` : js`if (${isThere}) { ${take} } ${reserve}`
  }
  const cases = fields.map(({ keys }, i) => {
    const labels = (groups[i]?.keys ?? keys).map((key) => js`case ${text(key)}:`)
    return js`${labels.length > 0 && js`${labels} ${onKey(i)} break;`}`
  })

  const decode = fields.map(({ name, codec, role, makeDefault }, i) => {
    const [group, v, r] = [groups[i], js`v${i}`, js`r${i}`]
    const inView: Position = {
      levels: 0,
      context: (constant) => js`withLast(c, c[c.length - 1]?.type ?? ${constant(group?.narrowed)}, ${v})`
    }
    const step = group
      ? { codec: group.narrowed, from: hasView[i] ? v : U, at: hasView[i] ? inView : HERE }
      : { codec, from: v, at: keyRead(p, fields[i]) }
    const leftovers =
      hasView[i] &&
      js`const owns = ${p.constant(
        group?.owns
      )}(${r}, "read");\nfor (const k in ${v}) if (!owns(k)) { const v = ${v}[k]; ${onUnknown} }`
    return js`${makeDefault && js`if (${v} === undefined) ${v} = ${p.constant(makeDefault)}();`}
${role === 'optional' && js`if (${v} !== undefined) `}{
${decodeInto(p, { ...step, to: r })}
${leftovers}
a[${text(name)}] = ${r};
}`
  })

  return js`${refuseUnlessRecord}
${checkDepth}
const a = {};
${fields.map((_, i) => js`let v${i}${hasView[i] && js` = {}`};`)}
${forOwnKeys(js`const v = u[k];\nswitch (k) {\n${cases}\ndefault: ${open === undefined ? onUnknown : onKey(open)}\n}`)}
${needsOne && js`if (!${any(fields.map((_, i) => js`v${i} !== undefined`))}) return F;`}
${decode}
return a;`
}
