// A default that its own codec refuses is a contradiction.
import type * as t from 'io-ts'
import { issueOf } from '../errors/issue'
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import type { Field } from '../model/description'
import { holdsRecursion } from './reach'

/** Those that are valid, or are being decoded: a recursive struct's default may hold the struct. */
const checked = /*#__PURE__*/ new WeakSet<Field>()

/** One behind a `t.recursion` waits until its struct `isInUse`. So does one whose codec throws, as it may until then. */
export const checkDefaults = (name: string, fields: ReadonlyArray<Field>, isInUse: boolean): void => {
  for (const field of fields) {
    if (field.makeDefault === undefined || checked.has(field) || (!isInUse && holdsRecursion(field.codec))) continue
    let result: t.Validation<unknown> | undefined
    checked.add(field)
    try {
      result = field.codec.decode(field.makeDefault())
    } catch (error) {
      if (isInUse) throw error
    } finally {
      if (result?._tag !== 'Right') checked.delete(field)
    }
    if (result?._tag !== 'Left') continue
    const { path, message } = issueOf(result.left[0])
    const place = path.length > 0 ? ` at ${path.slice(0, 8).join('.')}` : ''
    contradiction(name, `the default of ${quote(field.name)} is invalid${place}: ${message}`)
  }
}
