import type { Rejection } from '../Rejection'

/** The same rejection, whose one cause goes on to say why. */
export const because = (rejection: Rejection, why: string): Rejection => ({
  ...rejection,
  causes: [{ path: [], message: `${rejection.message}: ${why}` }]
})

/** The same rejection, with its causes placed at a field of a form or a query. */
export const atField = (rejection: Rejection, name: string): Rejection => ({
  ...rejection,
  causes: rejection.causes.map(({ message }) => ({ path: [name], message }))
})
