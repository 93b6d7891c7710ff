// From io-ts's context to the path on the wire. A context also has an entry for each branch of a `t.union` or a
// `t.intersection`, whose key looks just like an array's index.
import type * as t from 'io-ts'
import { hasOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import { seenThrough } from '../model/describe'

type Role = 'key' | 'index' | 'branch'

export const isIndex = (key: string): boolean => key < ':' && /^\d+$/.test(key)

const ROLES: { readonly [kind: string]: Role | undefined } = {
  union: 'branch',
  intersection: 'branch',
  array: 'index',
  tuple: 'index',
  props: 'key',
  record: 'key'
}

/** `whole` is the value that the entry before it was given. */
const roleOf = ({ key, actual }: t.ContextEntry, parent: t.ContextEntry | undefined, whole: unknown): Role => {
  if (Object.is(actual, whole)) return 'branch'
  if (!isIndex(key)) return 'key'
  // Safe: any object can be asked for a key.
  if (typeof whole === 'object' && whole !== null && Object.is((whole as UnknownRecord)[key], actual))
    return Array.isArray(whole) ? 'index' : 'key'
  // The value was changed on the way, as by a `pipe`. The codec may still show what it is; if not, the values must.
  const known = parent && ROLES[seenThrough(parent.type).kind]
  if (known !== undefined) return known
  if (isRecord(whole)) return hasOwn(whole, key) || !isRecord(actual) ? 'key' : 'branch'
  return typeof whole === 'string' && /^\s*\{/.test(whole) ? 'branch' : 'index'
}

const UNKNOWN = /*#__PURE__*/ Symbol()

/** The role of `c[i]`. Not every context records its input: that of a codec from `withValidate` doesn't. */
const roleAt = (c: t.Context, i: number, start: number, input: unknown): Role => {
  const parent: t.ContextEntry | undefined = c[i - 1]
  return roleOf(c[i], parent, i === start && parent?.actual === undefined ? input : parent?.actual)
}

/** Whether `c[i]` is a member of a union or an intersection, and so no step into the input. */
export const isBranch = (c: t.Context, i: number, input: unknown = UNKNOWN): boolean =>
  roleAt(c, i, 1, input) === 'branch'

/** The entries from `start` on that step into `input`. */
export const steps = (c: t.Context, start: number, input: unknown): t.Context =>
  c.filter((_, i) => i >= start && roleAt(c, i, start, input) !== 'branch')

/** The keys that lead to a place, with an array's indexes as numbers. */
export const wirePath = (c: t.Context, start = 1, input: unknown = UNKNOWN): ReadonlyArray<string | number> => {
  const path: Array<string | number> = []
  for (let i = start; i < c.length; i++) {
    const role = roleAt(c, i, start, input)
    if (role !== 'branch') path.push(role === 'index' ? Number(c[i].key) : c[i].key)
  }
  return path
}

/** How many levels into the input a place is. */
export const depthOf = (c: t.Context): number => {
  let depth = 0
  for (let i = 1; i < c.length; i++) if (roleAt(c, i, 1, UNKNOWN) !== 'branch') depth++
  return depth
}

/** Where an error's context leaves `c`. A member that calls another codec's `decode` reports in a context of its own. */
export const startBelow = ({ context }: t.ValidationError, c: t.Context): number =>
  c.length === 0 || context[0] === c[0] ? c.length : 1
