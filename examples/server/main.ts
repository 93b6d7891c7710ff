// Starts the server on loopback, calls each route, and stops. With --stay it keeps serving.
import { serve } from '@hono/node-server'
import { pipe } from 'fp-ts/function'
import * as TEB from 'fp-ts-any-of/TaskEitherOrBoth'
import { app } from './app'
import { invite } from './client'

const requests: ReadonlyArray<RequestInit> = [
  { headers: { 'content-type': 'application/json' }, body: JSON.stringify({ names: ['ann', 'root', 'bob'] }) },
  { body: new URLSearchParams('name=ann') },
  { body: new URLSearchParams('name=root&name=root') }
]
const visitors: ReadonlyArray<HeadersInit> = [{ 'x-admin': 'ann' }, { 'x-user': 'bob' }, {}]

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, async ({ address, port }) => {
  const origin = `http://${address}:${port}`
  for (const request of requests) {
    const report = pipe(
      invite(origin, request),
      TEB.match(
        (errors) => `failed: ${errors}`,
        (names) => `invited ${names}`,
        (errors, names) => `invited ${names}, but ${errors}`
      )
    )
    console.log(await report())
  }
  for (const headers of visitors) {
    const response = await fetch(`${origin}/whoami`, { headers })
    console.log(`${response.status} ${await response.text()}`.trim())
  }
  if (process.argv.includes('--stay')) console.log(`Serving ${origin}`)
  else server.close()
})
