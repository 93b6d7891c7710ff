// Names and keys as messages show them.
import type { Name } from '../model/description'

export const quote = (name: Name): string => JSON.stringify(name)

export const quoteAll = (names: ReadonlyArray<Name>): string => names.map(quote).join(', ')
