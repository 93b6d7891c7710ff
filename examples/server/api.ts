// What the server and the client agree on.
import * as t from 'io-ts'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'

export const Names = t.type({ names: t.array(t.string) })

/** Some invitations may go out while others don't. */
export const Outcome = EitherOrBothC.keys(t.readonlyArray(t.string), t.readonlyArray(t.string), {
  left: 'errors',
  right: 'invited'
})
