// What the server and the client agree on.
import * as t from 'io-ts'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'

export const Names = t.type({ names: t.array(t.string) })

// A form repeats the field for each name.
export const NamesForm = t.type({ name: t.array(t.string) })

export const Admin = t.type({ name: t.string, canInvite: t.boolean })

/** Some invitations may go out while others don't. */
export const Outcome = EitherOrBothC.keys(t.readonlyArray(t.string), t.readonlyArray(t.string), {
  left: 'errors',
  right: 'invited'
})
