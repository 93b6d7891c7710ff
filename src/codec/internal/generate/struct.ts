// `Struct.struct`, as one pass over the input's keys.
import { layoutOf } from '../facts/layout'
import { describe } from '../model/describe'
import type { Of } from '../model/description'
import { any, type Code, js, text } from './code'
import { checkDepth, decodeInto, forOwnKeys, type Program, refuseUnlessRecord, U } from './program'

/** These read their own keys and own them all, so they need no object of just those. */
const SELF_CONTAINED: ReadonlyArray<string> = ['keys', 'sides', 'allOrNone']

export const struct = (p: Program, description: Of<'struct'>): Code => {
  const { fields, unknown, absent, needsOne } = description
  const { groups, open } = layoutOf(description)
  const hasView = fields.map(
    ({ codec }, i) => groups[i] !== undefined && !SELF_CONTAINED.includes(describe(codec).kind)
  )
  const isGroupName = any(fields.filter((_, i) => groups[i]).map(({ name }) => js`k === ${text(name)}`))

  const onUnknown = {
    keep: js`if (${isGroupName}) { if (v !== undefined) return F; } else setOwn(a, k, v);`,
    strip: js``,
    refuse: js`if (v !== undefined) return F;`
  }[unknown]

  // Each field's name is set where its first key comes, which gives the result the order of the input.
  const onKey = (i: number): Code => {
    const { name, role } = fields[i]
    const reserve = js`a[${text(name)}] = v;`
    if (role === 'group') return js`${hasView[i] && js`setOwn(v${i}, k, v);`} ${reserve}`
    const isThere =
      role === 'required' ? js`true` : absent === 'missing' ? js`v !== undefined` : js`v !== undefined && v !== null`
    return js`if (${isThere}) { v${i} = v; ${reserve} }`
  }
  const cases = fields.map(({ name }, i) => {
    const labels = (groups[i]?.keys ?? [name]).map((key) => js`case ${text(key)}:`)
    return js`${labels.length > 0 && js`${labels} ${onKey(i)} break;`}`
  })

  const decode = fields.map(({ name, codec, role }, i) => {
    const [group, v, r] = [groups[i], js`v${i}`, js`r${i}`]
    const step = group ? { codec: group.narrowed, from: hasView[i] ? v : U, depth: js`d` } : { codec, from: v }
    const leftovers =
      hasView[i] &&
      js`const owns = ${p.constant(
        group?.owns
      )}(${r}, "read");\nfor (const k in ${v}) if (!owns(k)) { const v = ${v}[k]; ${onUnknown} }`
    return js`${role === 'optional' && js`if (${v} !== undefined) `}{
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
