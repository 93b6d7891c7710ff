// The state that untagged forms share while one of them runs inside another.
//
// Two members that both recurse into the same child would each decode it, at every level: exponential time. So results
// are remembered until the outermost codec returns. That codec also tidies the errors, once instead of at every level.
import * as t from 'io-ts'
import type { Validate } from './define'
import { wirePath } from './errors'
import { explain } from './reasons'

interface Visit {
  readonly context: t.Context
  readonly result: t.Validation<unknown>
}

let isRunning = false
let visits: Map<Validate, Map<unknown, Visit>> | undefined

const visitsOf = (validate: Validate): Map<unknown, Visit> => {
  visits ??= new Map()
  let own = visits.get(validate)
  if (own === undefined) visits.set(validate, (own = new Map()))
  return own
}

// Errors hold their path, and input that wasn't parsed from JSON may have one object in two places.
const isReusable = ({ context, result }: Visit, c: t.Context): boolean =>
  result._tag === 'Right' || JSON.stringify(wirePath(context)) === JSON.stringify(wirePath(c))

export const backtracking =
  (validate: Validate): Validate =>
  (u, c) => {
    if (isRunning) {
      if (typeof u !== 'object' || u === null) return validate(u, c)
      const own = visitsOf(validate)
      const visit = own.get(u)
      if (visit !== undefined && isReusable(visit, c)) return visit.result
      const result = validate(u, c)
      own.set(u, { context: c, result })
      return result
    }
    isRunning = true
    try {
      const result = validate(u, c)
      return result._tag === 'Right' ? result : t.failures(explain(result.left, u, c))
    } finally {
      isRunning = false
      visits = undefined
    }
  }
