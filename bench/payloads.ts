// What the decoders are given. Each shape is described once, and every library builds its own schema from that.
import { shuffled } from './suite'

export type Kind = 'string' | 'number' | 'boolean'
export type Fields = Record<string, Kind>

export const failure: Fields = { code: 'number', message: 'string', source: 'string', retry: 'boolean', at: 'number' }
export const user: Fields = {
  id: 'number',
  name: 'string',
  email: 'string',
  age: 'number',
  admin: 'boolean',
  city: 'string'
}

/** They share some fields and have no literal tag. Each has a key, its own name, that no other has. */
export const events: Record<string, Fields> = {
  button: { id: 'number', at: 'number', button: 'number', x: 'number', y: 'number' },
  key: { id: 'number', at: 'number', key: 'string', shift: 'boolean', repeat: 'boolean' },
  delta: { id: 'number', at: 'number', delta: 'number', x: 'number', y: 'number', smooth: 'boolean' },
  url: { id: 'number', at: 'number', url: 'string', title: 'string', referrer: 'string' },
  query: { id: 'number', at: 'number', query: 'string', hits: 'number', page: 'number', exact: 'boolean' },
  sku: { id: 'number', at: 'number', sku: 'string', price: 'number', count: 'number' },
  stack: { id: 'number', at: 'number', stack: 'string', message: 'string', fatal: 'boolean' },
  width: { id: 'number', at: 'number', width: 'number', height: 'number', scale: 'number', full: 'boolean' }
}

export const mapValues = <A, B>(record: Record<string, A>, f: (a: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, a]) => [key, f(a)]))

const valueOf = (fields: Fields, n: number): Record<string, unknown> =>
  mapValues(fields, (kind) => ({ string: `text ${n}`, number: n, boolean: n % 2 === 0 }[kind]))

const parsed = (payload: (n: number) => unknown): ReadonlyArray<unknown> =>
  JSON.parse(JSON.stringify(shuffled(2400).map(payload)))

export const keyed = (): ReadonlyArray<unknown> =>
  parsed((n) => ({
    ...(n % 3 !== 0 && { error: valueOf(failure, n) }),
    ...(n % 3 !== 1 && { data: valueOf(user, n) })
  }))

export const external = (): ReadonlyArray<unknown> =>
  parsed(
    (n) =>
      [{ Left: valueOf(failure, n) }, { Right: valueOf(user, n) }, { Both: [valueOf(failure, n), valueOf(user, n)] }][
        n % 3
      ]
  )

/** An invalid event has `null` for its own key. */
export const untagged = (invalidPercent: number) => (): ReadonlyArray<unknown> =>
  parsed((n) => {
    const [name, fields] = Object.entries(events)[n % 8]
    return { ...valueOf(fields, n), ...(Math.floor(n / 8) % 100 < invalidPercent && { [name]: null }) }
  })
