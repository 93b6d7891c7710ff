// What the server and the client agree on.
import * as t from 'io-ts'
import * as EitherC from 'fp-ts-any-of/codec/Either'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'

export const Names = t.type({ names: t.array(t.string) })

// In a form, a field that is given once is a string, and one that is repeated is an array.
export const NamesForm = t.type({ name: EitherC.untagged(t.string, t.array(t.string)) })

export const Admin = t.type({ name: t.string, canInvite: t.boolean })

/** Some invitations may go out while others don't. */
export const Outcome = EitherOrBothC.keys(t.readonlyArray(t.string), t.readonlyArray(t.string), {
  left: 'errors',
  right: 'invited'
})
