// A codec as JavaScript that gives its decoded value, or fails with no errors.
import type * as t from 'io-ts'
import { stripper } from '../decode/containers'
import { decoderOf } from '../decode/decoder'
import { isOverflow } from '../decode/depth'
import { runFrom } from '../decode/guarded'
import type { MemberOf } from '../decode/member'
import { type Budget, budgetFor, contextOf, type Decoder, FAILED, start } from '../decode/run'
import { salvage } from '../decode/salvage'
import { kindsTakenBy } from '../facts/kindsTaken'
import { holdsSumOrGroups } from '../facts/merged'
import { describe } from '../model/describe'
import type { Attempt, Codec, Of } from '../model/description'
import { tagValues } from '../model/ioTs'
import { any, type Code, joined, js, text } from './code'
import * as collections from './collections'
import { objectCode, planOf } from './objects'
import { HERE, intoMember, needsContext, type Position } from './position'
import {
  call,
  decodeInto,
  isOfKinds,
  isRecord,
  literal,
  lookUp,
  type Program,
  refuseUnlessRecord,
  testOf,
  U
} from './program'
import { hasRivals, isRecursive } from './rivals'
import { runtime, UNSURE } from './runtime'
import { struct } from './struct'
import * as sums from './sums'

type Generated = (u: unknown, depth: number, c?: t.Context) => unknown

/** What the attempt under way shares with the parts of it that the default decoder does. */
interface State {
  limit: number
  budget: Budget | undefined
}

const R = js`r`

const bodyOf = (p: Program, codec: Codec, state: State): Code => {
  const description = describe(codec)
  /** A function that runs a decoder of the default kind, and keeps no errors. */
  const running =
    (decoder: Decoder): Generated =>
    (u, depth, c = [{ key: '', type: codec, actual: u }]) => {
      const at = start(c, depth, 0, (state.budget ??= budgetFor(state.limit)))
      const value = runFrom(decoder, u, at)
      return at.run.tooDeep === undefined ? value : runtime.unsure()
    }
  const byDefault = (): Code => js`return ${p.constant(running(decoderOf(codec)))}(u, d, c);`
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
    case 'alias':
      return js`return ${call(p, description.codec)};`
    case 'recursion':
      return js`return ${call(p, description.get())};`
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
      const isFor = (member: Codec): Code =>
        any(tagValues(member, tag).map((value) => js`tag === ${literal(p, value)}`))
      const cases = members.map((member, i) => js`if (${isFor(member)}) return ${callMember(member, i)};`)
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
    case 'salvage': {
      // The default decoder gives the issues of an item that generated code has refused.
      const decoder = (generated: Generated): Generated => {
        const hasContext = needsContext(description.item)
        const memberOf: MemberOf = (item) => ({
          ...kindsTakenBy(item),
          codec: item,
          decoder: {
            decode: (u, at) => {
              const value = generated(u, at.depth, hasContext ? contextOf(at) : undefined)
              return value === FAILED ? decoderOf(item).decode(u, at) : value
            }
          }
        })
        return running({ decode: salvage(description, memberOf) })
      }
      if (isRecursive(codec)) return byDefault()
      return js`return (${p.constant({})}.decode ??= ${p.constant(decoder)}(${p.functionOf(
        description.item
      )}))(u, d, c);`
    }
  }
}

export interface Source {
  readonly source: string
  /** What it calls `c0`, `c1` and so on. */
  readonly constants: ReadonlyArray<unknown>
}

/** The body of a function that gives the decoder. It runs the definitions of `t.recursion`. */
export const sourceOf = (root: Codec, state: State = { limit: Infinity, budget: undefined }): Source => {
  const constants: Array<unknown> = []
  const bodies: Array<Code | undefined> = []
  const indexes = new Map<Codec, number>()
  const p: Program = {
    constant: (value) => js`c${constants.push(value) - 1}`,
    define: (body) => js`f${bodies.push(body) - 1}`,
    functionOf: (codec) => {
      let index = indexes.get(codec)
      if (index === undefined) {
        // Its place is taken first, so that a recursive codec finds it.
        indexes.set(codec, (index = bodies.push(undefined) - 1))
        bodies[index] = bodyOf(p, codec, state)
      }
      return js`f${index}`
    }
  }
  const main = p.functionOf(root)
  const { source } = js`"use strict";
${constants.map((_, i) => js`const c${i} = constants[${i}];`)}
${bodies.map((body, i) => js`function f${i}(u, d, c) {\n${body}\n}`)}
return ${main};`
  return { source: source.replace(/\n+/g, '\n'), constants }
}

/** None where the platform forbids code generation. */
export const generate = (codec: Codec): Attempt | undefined => {
  const state: State = { limit: Infinity, budget: undefined }
  const { source, constants } = sourceOf(codec, state)
  let decode: Generated
  try {
    decode = new Function('constants', ...Object.keys(runtime), source)(constants, ...Object.values(runtime))
  } catch {
    return undefined
  }
  const hasContext = needsContext(codec)
  const attempt: Attempt = (u, depth, _, c) => {
    try {
      return decode(u, depth, hasContext ? c ?? [{ key: '', type: codec, actual: u }] : undefined)
    } catch (error) {
      if (error === UNSURE || isOverflow(error)) return FAILED
      throw error
    }
  }
  // Code that calls nothing outside itself has no use for the state.
  if (!hasContext && !constants.some((constant) => typeof constant === 'function')) return attempt
  let isRunning = false
  return (u, depth, limit, c) => {
    // A user's codec may lead back here. A failure would then be decoded twice at every level.
    if (isRunning) return FAILED
    isRunning = true
    state.limit = limit
    try {
      return attempt(u, depth, limit, c)
    } finally {
      isRunning = false
      state.budget = undefined
    }
  }
}
