// The arguments of the functions that build codecs, where no compiler has checked them.
import { checkOptions, wrongArgument } from '../../../internal/arguments'
import type { UnknownRecord } from '../../../internal/record'
import { quote } from '../errors/words'

/** zod and yup have a `validate` too. */
export const isCodec = (u: object): boolean =>
  typeof Reflect.get(u, 'validate') === 'function' && (!('~standard' in u) || 'is' in u)

export const checkCodec = (caller: string, name: string, u: unknown): void => {
  const given: UnknownRecord = Object(u)
  if (isCodec(given)) return
  if ('~standard' in given)
    throw new TypeError(`${caller}: ${name} is a schema of another library; wrap it in fromStandard`)
  if (['Optional', 'WithDefault', 'Flatten'].includes(String(given._tag)))
    throw new TypeError(`${caller}: ${name} must be a codec, not a field of a struct`)
  wrongArgument(caller, name, 'a codec', u)
}

/** A record or a tuple. `check` is for each of its entries, which are called `what`. */
export const checkEach = (caller: string, what: string, u: unknown, check = checkCodec): void => {
  if (typeof u !== 'object' || u === null) return wrongArgument(caller, `the ${what}s`, 'an object', u)
  if (isCodec(u) || '~standard' in u)
    throw new TypeError(`${caller}: the ${what}s must be an object of codecs, not one codec or schema`)
  for (const [key, entry] of Object.entries(u)) check(caller, `the ${what} ${quote(key)}`, entry)
}

/** One object of options may serve several functions, so what any of them takes is no typo. */
const SIBLINGS = ['name', 'names']

/** Each of the `required` options names a key, so it is a string, or a number that stands for one. */
export const checkCodecOptions = (
  caller: string,
  options: unknown,
  optional: ReadonlyArray<string>,
  required: ReadonlyArray<string> = []
): void => {
  checkOptions(caller, options, { required, optional: [...optional, 'name'], siblings: SIBLINGS })
  for (const key of required) {
    const value: unknown = Object(options)[key]
    if (typeof value !== 'string' && typeof value !== 'number') wrongArgument(caller, key, 'a string', value)
  }
}
