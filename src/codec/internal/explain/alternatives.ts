// One fault for several that are each a way to mend the same value.
import { expecting } from '../errors/context'
import { quoteAll } from '../errors/words'
import { seenThrough } from '../model/describe'
import type { Union } from './closest'
import { drawPath } from './draw'
import { type Fault, faultAt, isRefused, type Wanted } from './fault'
import type { Measured } from './measures'
import { alternativesIn, isNullish } from './phrases'

/** The faults are at one place. A key that one member refuses and another reads is only of the wrong type. */
export const anyOneOf = (given: ReadonlyArray<Fault>): Fault => {
  const faults = given.every(isRefused) ? given : given.filter((fault) => !isRefused(fault))
  const keys = faults.flatMap(({ keys = [] }) => keys)
  const messages = [...new Set(faults.flatMap(({ message }) => message ?? []))]
  const silent = faults.flatMap(({ message, wanted }) => (message === undefined ? wanted : []))
  const others = silent.filter((wanted) => !isNullish(wanted))
  if (messages.length > 0 && others.length > 0) messages.push(`expected ${alternativesIn(others)}`)
  return {
    ...faults[0],
    wanted: [...new Set(faults.flatMap(({ wanted }) => wanted))],
    message: messages.length > 0 ? messages.join(', or ') : undefined,
    keys: keys.length > 0 ? [...new Set(keys)] : undefined
  }
}

/** "An object" says nothing to someone who sent one, so this says what sets the member's apart. */
const particulars = ({ codec, faults }: Measured, depth: number): Wanted => {
  const missing = faults.flatMap(({ path, value }) =>
    value === undefined && path.length === depth + 1 ? path[depth] : []
  )
  const keys = missing.filter((key) => typeof key === 'string')
  if (keys.length > 0)
    return expecting(`an object with the ${keys.length > 1 ? 'keys' : 'key'} ${quoteAll(keys)}`, { keys })
  const [first] = faults
  const path = first.path.slice(depth)
  const [holder, wanted] = [typeof path[0] === 'number' ? 'a list' : 'an object', alternativesIn(first.wanted)]
  if (isRefused(first)) return expecting(`${holder} without ${drawPath(path)}`)
  const isOfEach = path.length === 1 && seenThrough(codec).kind === 'array'
  return expecting(`${holder} in which ${isOfEach ? 'each item' : drawPath(path)} is ${wanted}`)
}

/** One fault at the union itself. */
export const whatEachTakes = (members: ReadonlyArray<Measured>, { path, value, context }: Union): Fault => {
  const here = (wanted: Wanted): Fault => faultAt(path, value, wanted, context)
  const faults = members.map((member) => {
    const own = member.faults.find((fault) => fault.path.length === path.length)
    return own ?? here(member.faults.length > 0 ? particulars(member, path.length) : member.codec)
  })
  return anyOneOf(faults)
}
