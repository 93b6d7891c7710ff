// Each of our forms brings its own decoder, so that a bundle holds only those of the forms that it uses.
import type { Description, Of } from '../model/description'
import type { MemberOf } from './member'
import type { Decode, Decoder } from './run'

/** The kinds of codec that only our forms make. */
export type Form = Of<
  | 'keys'
  | 'sides'
  | 'allOrNone'
  | 'byKeys'
  | 'internal'
  | 'adjacent'
  | 'ownShape'
  | 'external'
  | 'pair'
  | 'untagged'
  | 'struct'
  | 'salvage'
>

type Build<D> = (description: D, memberOf: MemberOf, self: Decoder) => Decode

interface WithDecoder {
  readonly build: Build<never>
}

/** What a codec of ours can be made from. */
export type Decodable = Exclude<Description, Form> | (Form & WithDecoder)

export const decodedBy = <D extends Form>(build: Build<D>, description: D): D & WithDecoder => ({
  ...description,
  build
})

/** Safe: `define` takes no form without its decoder, and a changed description is a spread of the first. */
export const formDecoder: Build<Form> = (description, memberOf, self) =>
  (description as Form & WithDecoder).build(description as never, memberOf, self)
