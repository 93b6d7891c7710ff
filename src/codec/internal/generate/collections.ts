// Arrays, tuples and records.
import type { Codec, Of } from '../model/description'
import { mayChange } from './changes'
import { type Code, js } from './code'
import type { Program } from './parts'
import { decodeInto, forOwnKeys, isRecord, U } from './program'

const [V, R] = [js`v`, js`r`]

export const array = (p: Program, item: Codec): Code => js`if (!Array.isArray(u)) return F;
let a = u;
for (let i = 0; i < u.length; i++) {
const v = u[i];
${decodeInto(p, { codec: item, from: V, to: R, at: js`"" + i` })}
${mayChange(item) && js`if (r !== v) (a === u ? (a = u.slice()) : a)[i] = r;`}
}
return a;`

export const tuple = (p: Program, codecs: ReadonlyArray<Codec>): Code => js`if (!Array.isArray(u)) return F;
${codecs.map(
  (codec, i) => js`const v${i} = u[${i}];\n${decodeInto(p, { codec, from: js`v${i}`, to: js`r${i}`, at: js`"${i}"` })}`
)}
let a = u.length > ${codecs.length} ? u.slice(0, ${codecs.length}) : u;
${codecs.map(
  (codec, i) => js`${mayChange(codec) && js`if (r${i} !== v${i}) (a === u ? (a = u.slice()) : a)[${i}] = r${i};`}`
)}
return a;`

export const record = (p: Program, { domain, codomain, takesArray, strays }: Of<'record'>): Code => {
  const changes = mayChange(codomain)
  const onStray = strays === 'refuse' ? js`return F;` : js`{ a ??= startOf(u, n); changed = true; continue; }`
  return js`if (!${isRecord(U)}) return ${takesArray && js`Array.isArray(u) ? u : `}F;
let a, changed = false, n = 0;
${forOwnKeys(js`const v = u[k];
${decodeInto(p, { codec: domain, from: js`k`, to: js`key`, at: js`k`, otherwise: onStray })}
${decodeInto(p, { codec: codomain, from: V, to: R, at: js`String(key)` })}
if (key !== k${changes && js` || r !== v`}) changed = true;
if (changed || a !== undefined${changes && js` || !Object.is(r, v)`}) (a ??= startOf(u, n))[key] = r;
n++;`)}
return changed ? a : u;`
}
