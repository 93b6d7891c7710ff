// A codec as JavaScript: a function `(u, d, c)`, which takes an input, its depth and its context. It gives the decoded
// value, or `F`, and builds no errors.
import { stripper } from '../decode/containers'
import { decoderOf } from '../decode/decoder'
import type { MemberOf } from '../decode/member'
import { contextOf, type Decode, FAILED } from '../decode/run'
import { salvage } from '../decode/salvage'
import { kindsTakenBy } from '../facts/kindsTaken'
import { holdsSumOrGroups } from '../facts/merged'
import { describe } from '../model/describe'
import type { Codec, Of } from '../model/description'
import { type Code, joined, js, text } from './code'
import * as collections from './collections'
import { running } from './handover'
import { objectCode, planOf } from './objects'
import { type Job, type Part, type PartOf, partsFor, type Program } from './parts'
import { HERE, intoMember, needsContext, type Position } from './position'
import {
  call,
  decodeInto,
  hasTag,
  isOfKinds,
  isRecord,
  literal,
  lookUp,
  refuseUnlessRecord,
  testOf,
  U
} from './program'
import { hasRivals, isRecursive } from './rivals'
import { runtime } from './runtime'
import { struct } from './struct'
import * as sums from './sums'

const R = js`r`

const bodyOf = (p: Program, codec: Codec): Code | Part => {
  const description = describe(codec)
  if (description.kind === 'alias') return generatedDecoder(description.codec)
  const byDefault = (): Part => running(codec, decoderOf(codec))
  const inPlace = (member: Codec, to = R, at: Position = HERE): Code =>
    decodeInto(p, { codec: member, from: U, to, at })
  const callMember = (member: Codec, i: number): Code => call(p, member, U, intoMember(HERE, i, member))
  /** The value `r`, of which a group is told first. */
  const told = ({ onDecoded }: Of<'union' | 'intersection'>, results: Code): Code =>
    js`${onDecoded && js`${p.constant(onDecoded)}(r, ${results}), `}r`

  const [test, plan] = [testOf(p, codec, U), planOf(codec)]
  if (test !== undefined) return js`return ${test} ? u : F;`
  if (plan !== undefined) return objectCode(p, plan)
  switch (description.kind) {
    // Only a `props` with a key that every object inherits gets here: the rest are written out above, or where used.
    case 'props':
    case 'leaf':
    case 'keyof':
    case 'int':
    case 'pair':
      return byDefault()
    case 'opaque':
      return js`return ${call(p, codec)};`
    case 'literal':
      return js`return u === 0 ? ${literal(p, description.value)} : F;`
    case 'unit':
      return js`return u === null || u === undefined ? undefined : F;`
    case 'recursion':
      return generatedDecoder(description.get())
    case 'exact':
      return js`${refuseUnlessRecord}\n${inPlace(description.codec)}\nreturn ${p.constant(
        stripper(description.keys)
      )}(r);`
    case 'brand':
      return js`${inPlace(description.codec)}\nreturn ${p.constant(description.predicate)}(r) ? r : F;`
    case 'map':
      return js`${inPlace(description.codec)}\nreturn ${p.constant(description.to)}(r);`
    case 'branch': {
      const { when, yes, no } = description
      return typeof when === 'number'
        ? js`return ${isOfKinds(when, U)} ? ${call(p, yes)} : ${call(p, no)};`
        : js`if (${isRecord(U)}) {\n${lookUp(when, js`v`, 'nullish')}\nif (v !== undefined) return ${call(
            p,
            yes
          )};\n}\nreturn ${call(p, no)};`
    }
    case 'array':
      return collections.array(p, description.item)
    case 'tuple':
      return collections.tuple(p, description.items)
    case 'record':
      return collections.record(p, description)
    case 'union': {
      const { members, tag } = description
      if (tag === undefined) {
        if (hasRivals(codec)) return byDefault()
        const tries = members.map(
          (member, i) =>
            js`if ((r = ${callMember(member, i)}) !== F) return ${told(
              description,
              js`Object.assign([], { ${i}: r })`
            )};`
        )
        return js`let r;\n${tries}\nreturn F;`
      }
      const cases = members.map((member, i) => js`if (${hasTag(p, member, tag)}) return ${callMember(member, i)};`)
      return js`${refuseUnlessRecord}\nconst tag = u[${text(tag)}];\n${cases}\nreturn F;`
    }
    case 'intersection': {
      if (holdsSumOrGroups(codec) || hasRivals(codec)) return byDefault()
      const results = description.members.map((_, i) => js`r${i}`)
      const steps = description.members.map((member, i) => inPlace(member, results[i], intoMember(HERE, i, member)))
      const all = js`[${joined(results, js`, `)}]`
      return js`${steps}\nconst r = mergeAll(u, ${all});\nreturn ${told(description, all)};`
    }
    case 'keys':
      return sums.oneKey(p, description)
    case 'sides':
      return sums.sides(p, description)
    case 'allOrNone':
      return description.fields.some(({ name }) => name === '__proto__') ? byDefault() : sums.allOrNone(p, description)
    case 'byKeys':
      return sums.byKeys(p, description)
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return sums.tagged(p, description)
    case 'external':
      return sums.external(p, description)
    case 'untagged':
      return hasRivals(codec) ? byDefault() : sums.untagged(p, description)
    case 'struct':
      return description.fields.some(({ name }) => name === '__proto__') ? byDefault() : struct(p, description)
    case 'salvage':
      return isRecursive(codec) ? byDefault() : running(codec, { decode: salvage(description, generatedItem) })
  }
}

/** The default decoder gives the issues of an item that generated code has refused. */
const generatedItem: MemberOf = (codec) => {
  const [generated, hasContext] = [generatedDecoder(codec), needsContext(codec)]
  const decode: Decode = (u, at) => {
    const value = generated(u, at.depth, hasContext ? contextOf(at) : undefined)
    return value === FAILED ? decoderOf(codec).decode(u, at) : value
  }
  return { ...kindsTakenBy(codec), codec, decoder: { decode } }
}

export const decoding: Job = { parameters: js`u, d, c`, bodyOf, withoutCode: () => runtime.unsure }

export const generatedDecoder: PartOf = /*#__PURE__*/ partsFor(decoding)
