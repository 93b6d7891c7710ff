// The checks of what the joins, and the `align` of streams, are given.
import { checkFunction, checkMethod, checkOptions, wrongArgument } from '../../internal/arguments'
import { isRecord } from '../../internal/record'
import type { Keys } from './keys'
import type { SortedKeys } from './sorted'

export const checkIterable = (caller: string, side: 'left' | 'right', u: unknown): void =>
  checkMethod(caller, `the ${side} side`, 'an iterable', u, Symbol.iterator)

export const checkStream = (caller: string, side: 'left' | 'right', u: unknown): void => {
  const source: object = Object(u)
  if (!(Symbol.asyncIterator in source || Symbol.iterator in source))
    wrongArgument(caller, `the ${side} side`, 'an iterable or an async iterable', u)
}

/** What isn't an object passes, since a function that is used point-free gets more arguments than it asks for. */
export const checkConcurrent = (caller: string, options: unknown): void => {
  if (isRecord(options)) checkOptions(caller, options, { optional: ['concurrent'] })
}

export const checkKeys = <L, R, K>(caller: string, options: Keys<L, R, K>): void => {
  checkOptions(caller, options, { required: ['leftKey', 'rightKey'] })
  checkFunction(caller, 'leftKey', options.leftKey)
  checkFunction(caller, 'rightKey', options.rightKey)
}

export const checkSortedKeys = <L, R, K>(caller: string, options: SortedKeys<L, R, K>): void => {
  checkKeys(caller, options)
  checkOptions(caller, options, { required: ['ord'] })
  checkMethod(caller, 'ord', 'an Ord', options.ord, 'compare')
}
