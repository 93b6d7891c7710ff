// From a codec to its generated function. Each codec gets one, which all that hold it share, and not before it is first
// called. So the engine has little code to optimise, however many compiled codecs there are.
import type * as t from 'io-ts'
import { isOverflow } from '../decode/depth'
import type { Codec } from '../model/description'
import { memoized } from '../model/memoized'
import { type Code, js } from './code'
import { runtime } from './runtime'

/** Only a decoder takes more than the value: how deep that is in the input, and its context. */
export type Part = (u: unknown, depth?: number, c?: t.Context) => unknown

/** One function under construction. */
export interface Program {
  /** A name for a value that the code needs. */
  readonly constant: (value: unknown) => Code
  /** An expression that gives another codec's function. */
  readonly functionOf: (codec: Codec, partOf?: PartOf) => Code
  /** The name of a new function with this body. */
  readonly define: (body: Code) => Code
}

export type PartOf = (codec: Codec) => Part

/** Decoding, `is` or `encode`. */
export interface Job {
  readonly parameters: Code
  /** The body of a codec's function, or a function that needs no code. */
  readonly bodyOf: (p: Program, codec: Codec) => Code | Part
  /** For a platform that forbids code generation. */
  readonly withoutCode: PartOf
}

export interface Source {
  /** The body of a function that gives the part. */
  readonly source: string
  /** What it calls `c0`, `c1` and so on. */
  readonly constants: ReadonlyArray<unknown>
  /** The codecs whose functions it calls `f0`, `f1` and so on. */
  readonly callees: ReadonlyArray<readonly [Codec, PartOf | undefined]>
}

/** Where `item` is in the list, to which it is added if need be. */
const indexIn = <A>(list: Array<A>, item: A, isSame: (a: A, b: A) => boolean): number => {
  const index = list.findIndex((other) => isSame(other, item))
  return index < 0 ? list.push(item) - 1 : index
}

export const sourceOf = ({ parameters, bodyOf }: Job, codec: Codec): Source | Part => {
  const constants: Array<unknown> = []
  const callees: Array<Source['callees'][number]> = []
  const helpers: Array<Code> = []
  const p: Program = {
    constant: (value) => js`c${indexIn(constants, value, Object.is)}`,
    define: (body) => js`g${helpers.push(body) - 1}`,
    // A stub that replaced itself would give the call two targets, and the engine inlines only where there is one.
    functionOf: (callee, partOf) => {
      const i = indexIn(callees, [callee, partOf], (a, b) => a[0] === b[0] && a[1] === b[1])
      return js`(f${i} ??= link(${i}))`
    }
  }
  const body = bodyOf(p, codec)
  if (typeof body === 'function') return body
  const { source } = js`"use strict";
${constants.map((_, i) => js`const c${i} = constants[${i}];`)}
${callees.map((_, i) => js`var f${i};`)}
${helpers.map((helper, i) => js`function g${i}(${parameters}) {\n${helper}\n}`)}
return (function (${parameters}) {\n${body}\n});`
  return { source: source.replace(/\n+/g, '\n'), constants, callees }
}

/** Functions of equal source share what the engine learns of them, though they call different codecs. */
let serial = 0

export const partsFor = (job: Job): PartOf => {
  const partOf: PartOf = memoized((codec) => {
    const made = sourceOf(job, codec)
    if (typeof made === 'function') return made
    const { source, constants, callees } = made
    const link = (i: number): Part => (callees[i][1] ?? partOf)(callees[i][0])
    try {
      const make = new Function('constants', 'link', ...Object.keys(runtime), `${source} // ${serial++}`)
      return make(constants, link, ...Object.values(runtime))
    } catch (error) {
      // The stack may be nearly full when a part is first called, and have room the next time.
      if (isOverflow(error)) throw error
      return job.withoutCode(codec)
    }
  })
  return partOf
}
