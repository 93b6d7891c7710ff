// What generated code calls, by these names.
import * as t from 'io-ts'
import { none } from '../../../internal/option'
import { copyExcept, hasOwn, setOwn, type UnknownRecord } from '../../../internal/record'
import { neither } from '../../../internal/sides'
import { startOf } from '../decode/containers'
import { isTooDeep } from '../decode/depth'
import { FAILED } from '../decode/run'
import { withLast } from '../errors/context'
import { keysThere } from '../model/absent'
import { mergeAll } from '../model/ioTs'

/** Thrown where generated code can't be sure of the result, which leaves the whole input to the default decoder. */
export const UNSURE: unique symbol = /*#__PURE__*/ Symbol()

const unsure = (): never => {
  throw UNSURE
}

/** io-ts reads later fields from its copy, whose prototype may differ. So only an ordinary object is decoded here. */
const ordinary = (u: UnknownRecord): UnknownRecord => {
  const prototype = Object.getPrototypeOf(u)
  // An object from another realm has another `Object.prototype`.
  const isOrdinary =
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0)
  return isOrdinary && !hasOwn(u, '__proto__') ? u : unsure()
}

/** How many keys an object has beside `keys` and `skipped`, if it has `keys` as its own and in that order; else -1. */
const extras = (u: UnknownRecord, keys: ReadonlyArray<string>, skipped: string | undefined): number => {
  let found = 0
  let count = 0
  for (const key in u) {
    if (!Object.prototype.hasOwnProperty.call(u, key)) return -1
    if (found < keys.length && key === keys[found]) found++
    else if (key !== skipped) count++
  }
  return found === keys.length ? count : -1
}

const valueOf = (result: t.Validation<unknown>): unknown =>
  result._tag === 'Right' ? result.right : result.left.some(isTooDeep) ? unsure() : FAILED

/** `t.appendContext`. The engine makes a literal several times as fast as it fills an array. */
const append = (c: t.Context, key: string, type: t.ContextEntry['type'], actual: unknown): t.Context => {
  const entry = { key, type, actual }
  switch (c.length) {
    case 1:
      return [c[0], entry]
    case 2:
      return [c[0], c[1], entry]
    case 3:
      return [c[0], c[1], c[2], entry]
    case 4:
      return [c[0], c[1], c[2], c[3], entry]
    default:
      return t.appendContext(c, key, type, actual)
  }
}

export const runtime = {
  F: FAILED,
  unsure,
  ordinary,
  extras,
  valueOf,
  append,
  withLast,
  keysThere,
  copyExcept,
  startOf,
  setOwn,
  mergeAll,
  none,
  neither
}
