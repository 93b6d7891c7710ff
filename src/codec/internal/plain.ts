// A short cut past io-ts for members that only check, and change nothing.
//
// Most of io-ts's time goes into copying the context for each field, which only an error needs. So such a member's
// input is first checked with no context. What passes is its own result; anything else goes to `validate`.
import * as t from 'io-ts'
import { hasOwn, isRecord } from '../../internal/record'
import { builtIn } from './builtIn'

/** True only where the codec's `validate` would succeed with the very value. */
export type Passes = (u: unknown) => boolean

const LEAVES: { readonly [by: string]: Passes | undefined } = {
  string: (u) => typeof u === 'string',
  number: (u) => typeof u === 'number',
  boolean: (u) => typeof u === 'boolean',
  null: (u) => u === null,
  undefined: (u) => u === undefined,
  unknown: () => true,
  UnknownArray: Array.isArray,
  UnknownRecord: t.UnknownRecord.is
}

/** The checks of all the codecs, if each has one. */
const allOf = (
  codecs: ReadonlyArray<t.Any>,
  combine: (checks: ReadonlyArray<Passes>) => Passes
): Passes | undefined => {
  const checks = codecs.flatMap((codec) => plain(codec) ?? [])
  return checks.length === codecs.length ? combine(checks) : undefined
}

const struct = (props: t.Props, isPartial: boolean): Passes | undefined => {
  const keys = Object.keys(props)
  return allOf(Object.values(props), (checks) => (u) => {
    if (!isRecord(u)) return false
    let i = 0
    // While the keys come in the declared order, `for…in` reads their values several times faster than a look-up.
    for (const key in u) {
      if (key !== keys[i]) break
      if (!checks[i++](u[key])) return false
    }
    for (; i < keys.length; i++) {
      const value = u[keys[i]]
      // Where `t.type` allows a missing key, it adds it, which is a change.
      if (value === undefined ? !isPartial : !checks[i](value)) return false
    }
    return true
  })
}

const plain = (codec: t.Any): Passes | undefined => {
  const built = builtIn(codec)
  switch (built.by) {
    case 'literal':
      return (u) => Object.is(u, built.value)
    case 'keyof':
      return (u) => typeof u === 'string' && hasOwn(built.keys, u)
    case 'brand':
      // The predicate of any other brand is the user's code, which is to run once.
      return codec === t.Int ? Number.isInteger : undefined
    case 'type':
    case 'partial':
      return struct(built.props, built.by === 'partial')
    case 'readonly':
      return plain(built.type)
    case 'array':
      // `findIndex`, since `every` skips holes.
      return allOf(
        [built.type],
        ([item]) =>
          (u) =>
            Array.isArray(u) && u.findIndex((a) => !item(a)) < 0
      )
    case 'intersection':
      return allOf(built.types, (checks) => (u) => checks.every((check) => check(u)))
    case 'union':
      // Only of leaves: an earlier struct may take the value, and change it, where its check has said no.
      return built.types.every((type) => !('props' in type || 'type' in type || 'types' in type))
        ? allOf(built.types, (checks) => (u) => checks.some((check) => check(u)))
        : undefined
    default:
      return LEAVES[built.by]
  }
}

export const passes = (codec: t.Any): Passes => plain(codec) ?? (() => false)
