// A codec's `encode` as JavaScript. A value that the code doesn't expect goes to the codec's own, and does so before any
// part of it is encoded: a user's `encode` runs once.
import * as t from 'io-ts'
import { stripper } from '../decode/containers'
import { encodesAsIs } from '../facts/encoding'
import type { Codec } from '../model/description'
import { any, type Code, joined, js, text } from './code'
import { type Encoded, struct, sum } from './encodeForms'
import { isOf } from './is'
import { type Job, type Part, type PartOf, partsFor, type Program } from './parts'
import { forOwnKeys, hasTag, isPlain, isRecord, U } from './program'
import { workerFor } from './proven'

const V = js`v`

const isIdle = (codec: Codec): boolean => encodesAsIs(workerFor('encode', codec)[0])

const encoded: Encoded = (p, given, v) => {
  const [codec, { kind }] = workerFor('encode', given)
  if (encodesAsIs(codec)) return v
  return kind === 'opaque' ? js`${p.constant(codec)}.encode(${v})` : js`${p.functionOf(codec)}(${v})`
}

interface Change {
  readonly key: string
  readonly codec: Codec
  readonly isPartial: boolean
  /** Whether an intersection merges it into the result of an earlier codec. */
  readonly isMerged: boolean
}

/** The props that `t.type` and `t.partial` encode, alone or in an intersection. None for any other codec. */
const changesOf = (codec: Codec, isMerged: boolean): ReadonlyArray<Change> | undefined => {
  if (isIdle(codec)) return []
  const [, description] = workerFor('encode', codec)
  if (description.kind === 'intersection') {
    const parts = description.members.map((member, i) => changesOf(member, isMerged || i > 0))
    const changes = parts.flatMap((part) => part ?? [])
    return !parts.includes(undefined) && new Set(changes.map(({ key }) => key)).size === changes.length
      ? changes
      : undefined
  }
  if (description.kind !== 'props' || description.props.some(([key]) => key in Object.prototype)) return undefined
  const { props, isPartial } = description
  return props.flatMap(([key, codec]) => (codec.encode === t.identity ? [] : { key, codec, isPartial, isMerged }))
}

/** An intersection merges by `!==`, to which NaN has always changed, and 0 for -0 hasn't. */
const changedCopy = (p: Program, changes: ReadonlyArray<Change>, own: Code, isIntersection: boolean): Code => {
  const reads = changes.map(
    ({ key }, i) => js`const v${i} = u[${text(key)}];${isIntersection && js` if (v${i} !== v${i}) ${own}`}`
  )
  const writes = changes.map(({ key, codec, isPartial, isMerged }, i) => {
    const v = js`v${i}`
    const result = isMerged ? js`r === ${v} ? ${v} : r` : js`r`
    return js`${isPartial && js`if (${v} !== undefined) `}{ const r = ${encoded(p, codec, v)}; a[${text(
      key
    )}] = ${result}; }`
  })
  return js`if (!${isPlain(U)}) ${own}\n${reads}\nconst a = Object.assign({}, u);\n${writes}\nreturn a;`
}

const bodyOf = (p: Program, given: Codec): Code | Part => {
  const [codec, description] = workerFor('encode', given)
  if (codec !== given) return generatedEncoder(codec)
  const changes = changesOf(codec, false)
  if (changes?.length === 0) return t.identity
  const own = js`return ${p.constant(codec)}.encode(u);`
  if ('variants' in description) return sum(p, encoded, codec, description)
  if ('fields' in description) return struct(p, encoded, codec, description)
  if (changes !== undefined) return changedCopy(p, changes, own, description.kind === 'intersection')
  switch (description.kind) {
    case 'exact':
      return js`if (!${isPlain(U)}) ${own}
for (const k in u) if (!${any(description.keys.map((key) => js`k === ${text(key)}`))}) { u = ${p.constant(
        stripper(description.keys)
      )}(u); break; }
return ${encoded(p, description.codec, U)};`
    case 'array':
      // io-ts gives a user's `encode` the index too.
      if (workerFor('encode', description.item)[1].kind === 'opaque') return ownEncoder(codec)
      return js`if (!Array.isArray(u)) ${own}
const a = u.slice();
for (let i = 0; i < a.length; i++) {
const v = a[i];
if (v !== undefined || i in a) a[i] = ${encoded(p, description.item, V)};
}
return a;`
    case 'tuple':
      return js`return [${joined(
        description.items.map((item, i) => encoded(p, item, js`u[${i}]`)),
        js`, `
      )}];`
    case 'record':
      // Versions of io-ts differ over a key outside the domain.
      if (description.domain !== t.string) return ownEncoder(codec)
      return js`if (!${isRecord(U)}) ${own}
const a = {};
${forOwnKeys(js`a[k] = ${encoded(p, description.codomain, js`u[k]`)};`)}
return a;`
    case 'intersection':
      return js`return mergeAll(u, [${joined(
        description.members.map((member) => encoded(p, member, U)),
        js`, `
      )}]);`
    case 'union': {
      const { members, tag } = description
      const cases = members.map(
        (member) =>
          js`if (${tag === undefined ? isOf(p, member, U) : hasTag(p, member, tag)}) return ${encoded(p, member, U)};`
      )
      return js`${tag !== undefined && js`const tag = u[${text(tag)}];`}\n${cases}\n${own}`
    }
    default:
      return ownEncoder(codec)
  }
}

const ownEncoder: PartOf = (codec) => (a) => codec.encode(a)

export const encoding: Job = { parameters: U, bodyOf, withoutCode: ownEncoder }

export const generatedEncoder: PartOf = /*#__PURE__*/ partsFor(encoding)
