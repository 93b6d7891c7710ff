import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'
import { failure } from 'io-ts/PathReporter'
import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
import { Outcome } from './api'

type Texts = ReadonlyArray<string>

const flatMap = TEB.flatMap(RA.getSemigroup<string>())

/** Network errors, unexpected replies and the server's own errors all end up on the left. */
export const invite = (origin: string, init: RequestInit): TEB.TaskEitherOrBoth<Texts, Texts> =>
  pipe(
    TEB.tryCatch(
      async (): Promise<unknown> => (await fetch(`${origin}/invitations`, { ...init, method: 'POST' })).json(),
      (error) => [String(error)]
    ),
    flatMap((json) => pipe(Outcome.decode(json), E.mapLeft(failure), TEB.fromEither)),
    flatMap(TEB.fromThese)
  )
