// What is thrown at a programmer's mistake.
import type { Name } from '../model/description'
import { quote, quoteAll, shortName } from './words'

/** For a set-up that no input could satisfy: a programmer's mistake, found as early as it can be. */
export const contradiction = (name: string, problem: string): never => {
  throw new Error(`Cannot build the codec ${shortName(name)}: ${problem}`)
}

/** For a value that isn't of the codec's type, or that has no wire form. */
export const unencodable = (name: string, problem: string): never => {
  throw new TypeError(`Cannot encode with ${shortName(name)}: ${problem}`)
}

export const noSuchTag = (name: string, tag: Name, tags: ReadonlyArray<Name>): never =>
  unencodable(name, `it has no tag ${quote(tag)}, only ${quoteAll(tags)}`)
