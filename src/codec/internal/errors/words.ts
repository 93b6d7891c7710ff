// Names and keys as messages show them.
import type { Name } from '../model/description'

export const quote = (name: Name): string => JSON.stringify(name)

export const quoteAll = (names: ReadonlyArray<Name>): string => names.map(quote).join(', ')

const MAX_NAME = 200

/** A codec's default name spells out all that is inside it, and may run to many pages. */
export const shortName = (name: string): string =>
  name.length <= MAX_NAME ? name : `${name.slice(0, MAX_NAME).replace(/[\ud800-\udbff]$/, '')}…`

/** For a message. What `expecting` gives is no codec, and its text is needed whole. */
export const nameOf = (type: { readonly name: string }): string => ('encode' in type ? shortName(type.name) : type.name)
