// Arbitraries that may be empty, and that know how deep they recurse.
import * as fc from 'fast-check'
import { isRecord } from '../../../internal/record'
import { ANY, ARRAY, BIGINT, BOOLEAN, NULL, NUMBER, RECORD, STRING, UNDEFINED } from '../model/kinds'

/** `undefined` where a codec takes nothing, or only what leads to a recursion that has no inputs yet. */
export type Inputs = { readonly arbitrary: fc.Arbitrary<unknown>; readonly recursions: number } | undefined

export const plain = (arbitrary: fc.Arbitrary<unknown>): Inputs => ({ arbitrary, recursions: 0 })

export const just = (value: unknown): Inputs => plain(fc.constant(value))

export const map = (inputs: Inputs, f: (u: never) => unknown): Inputs =>
  // Safe: each caller knows what its inputs are.
  inputs && { ...inputs, arbitrary: inputs.arbitrary.map((u) => f(u as never)) }

/** Shared, so that fast-check favours the choices that end as a value gets deeper. */
export const DEPTH = 'fp-ts-any-of'

export const oneOf = (choices: ReadonlyArray<Inputs>): Inputs => {
  const some = choices.flatMap((inputs) => inputs ?? []).sort((a, b) => a.recursions - b.recursions)
  const recursions = Math.max(...some.map(({ recursions }) => recursions))
  if (some.length < 2) return some[0]
  const constraints = { withCrossShrink: true, ...(recursions > 0 && { depthIdentifier: DEPTH }) }
  return { arbitrary: fc.oneof(constraints, ...some.map(({ arbitrary }) => arbitrary)), recursions }
}

export const tuple = (parts: ReadonlyArray<Inputs>): Inputs => {
  const all = parts.flatMap((inputs) => inputs ?? [])
  if (all.length < parts.length) return undefined
  return {
    arbitrary: fc.tuple(...all.map(({ arbitrary }) => arbitrary)),
    recursions: Math.max(0, ...all.map(({ recursions }) => recursions))
  }
}

export const array = (item: Inputs): Inputs => {
  const empty = plain(fc.tuple())
  if (item === undefined) return empty
  if (item.recursions === 0) return plain(fc.array(item.arbitrary, { maxLength: 5 }))
  // The depth has no say in the length of an array, so an empty one is a choice of its own.
  return oneOf([empty, { ...item, arbitrary: fc.array(item.arbitrary, { minLength: 1, maxLength: 3 }) }])
}

export const entry = (key: string, value: Inputs): Inputs => map(value, (u) => (u === undefined ? {} : { [key]: u }))

export const optional = (entries: Inputs): Inputs => oneOf([just({}), entries])

/** Objects as one. A bare name stands for a key, as in a flattened `external`. */
export const merged = (parts: ReadonlyArray<Inputs>): Inputs =>
  map(tuple(parts), (us: ReadonlyArray<unknown>) =>
    Object.fromEntries(us.flatMap((u) => (isRecord(u) ? Object.entries(u) : typeof u === 'string' ? [[u, null]] : [])))
  )

/** io-ts's records mistake `__proto__` for the prototype. */
export const record = (keys: Inputs, values: Inputs): Inputs =>
  map(array(tuple([keys, values])), (entries: ReadonlyArray<[string, unknown]>) =>
    Object.fromEntries(entries.filter(([key]) => key !== '__proto__'))
  )

export const json = (): Inputs => plain(fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value))))

export const finiteNumbers = (): fc.Arbitrary<number> =>
  fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0)
  )

/** Only what JSON can hold, where the kinds leave a choice. */
export const ofKinds = (kinds: number): Inputs => {
  if (kinds === ANY) return json()
  const leaves: ReadonlyArray<readonly [number, () => Inputs]> = [
    [UNDEFINED, () => just(undefined)],
    [NULL, () => just(null)],
    [BOOLEAN, () => plain(fc.boolean())],
    [NUMBER, () => plain(finiteNumbers())],
    [STRING, () => plain(fc.string())],
    [BIGINT, () => plain(fc.bigInt())],
    [ARRAY, () => array(json())],
    [RECORD, () => record(plain(fc.string()), json())]
  ]
  return oneOf(leaves.map(([kind, inputs]) => (kinds & kind ? inputs() : undefined)))
}
