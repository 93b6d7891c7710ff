// Pages of orders, and their schema in each library. An order has ten fields, and a date where one is asked for.
import { type } from 'arktype'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'
import * as z from 'zod'
import * as EitherOrBothC from 'fp-ts-any-of/codec/EitherOrBoth'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import { shuffled } from './suite'

export interface Variety {
  /** Whether unknown keys are stripped. */
  readonly isExact: boolean
  readonly hasDate?: boolean
  /** One order in each page has a quantity that is no integer. */
  readonly isInvalid?: boolean
  /** As from another server: each object's keys in reverse, with one that the schema doesn't know. */
  readonly isUntidy?: boolean
}

const order = (n: number, { hasDate, isInvalid }: Variety): object => ({
  id: `order-${n}`,
  number: n,
  currency: ['EUR', 'USD'][n % 2],
  status: ['open', 'paid', 'shipped'][n % 3],
  coupon: n % 4 === 0 ? `SAVE${n % 50}` : null,
  ...(n % 5 < 2 && { note: `note ${n}` }),
  customer: { id: n % 97, name: `customer ${n % 97}`, ...(n % 7 < 4 && { phone: `555-${n}` }) },
  payment: [
    { type: 'card', last4: '4242', expires: 2030 },
    { type: 'transfer', iban: `DE${n}` },
    { type: 'voucher', code: `V${n}`, balance: n / 4 }
  ][(n >> 1) % 3],
  lines: Array.from({ length: 1 + ((n >> 2) % 4) }, (_, i) => ({
    sku: `sku-${n + i}`,
    quantity: isInvalid && i === 0 ? 0.5 : 1 + i,
    price: 9.5 + i
  })),
  labels: Object.fromEntries(['channel', 'region', 'batch'].slice(n % 3).map((key) => [key, `${key} ${n % 9}`])),
  ...(hasDate && { placed: new Date(1e12 + n * 1e7).toISOString() })
})

const untidy = (key: string, value: unknown): unknown =>
  t.UnknownRecord.is(value) && key !== 'labels'
    ? { ...Object.fromEntries(Object.entries(value).reverse()), etag: 'x' }
    : value

/** A hundred pages of ten orders. Every fourth has warnings too. */
export const pages = (variety: Variety): ReadonlyArray<unknown> => {
  const numbers = shuffled(1000)
  const page = (p: number): object => ({
    ...(p % 4 === 0 && { warnings: ['The prices may be stale'] }),
    orders: numbers.slice(p * 10, p * 10 + 10).map((n, i) => {
      const made = order(n, { ...variety, isInvalid: variety.isInvalid && i === p % 10 })
      return variety.isUntidy ? JSON.parse(JSON.stringify(made, untidy)) : made
    })
  })
  return JSON.parse(JSON.stringify(Array.from({ length: 100 }, (_, p) => page(p))))
}

const ioTsPage = (variety: Variety, isOurs: boolean): t.Mixed => {
  const close = (codec: t.HasProps): t.Mixed => (variety.isExact ? t.exact(codec) : codec)
  const struct = (props: t.Props): t.Mixed => close(t.type(props))
  const card = { last4: t.string, expires: t.Int }
  const transfer = { iban: t.string }
  const voucher = { code: t.string, balance: t.number }
  const member = (tag: string, props: t.Props): t.Mixed => struct({ type: t.literal(tag), ...props })
  const orders = t.array(
    struct({
      id: t.string,
      number: t.Int,
      currency: t.string,
      status: t.keyof({ open: null, paid: null, shipped: null }),
      coupon: t.union([t.string, t.null]),
      note: t.union([t.string, t.undefined]),
      customer: close(t.intersection([t.type({ id: t.Int, name: t.string }), t.partial({ phone: t.string })])),
      payment: isOurs
        ? OneOfC.internal({ card: struct(card), transfer: struct(transfer), voucher: struct(voucher) }, { tag: 'type' })
        : t.union([member('card', card), member('transfer', transfer), member('voucher', voucher)]),
      lines: t.array(struct({ sku: t.string, quantity: t.Int, price: t.number })),
      labels: t.record(t.string, t.string),
      ...(variety.hasDate && { placed: DateFromISOString })
    })
  )
  const warnings = t.array(t.string)
  return isOurs
    ? EitherOrBothC.keys(warnings, orders, { left: 'warnings', right: 'orders' })
    : close(t.partial({ warnings, orders }))
}

export const ours = (variety: Variety): t.Mixed => ioTsPage(variety, true)

export const ioTsAlone = (variety: Variety): t.Mixed => ioTsPage(variety, false)

/** `z.object` strips in either variety. It is what people write, and faster than `z.looseObject`. */
export const zod = ({ hasDate }: Variety): z.ZodType =>
  z.object({
    warnings: z.array(z.string()).optional(),
    orders: z
      .array(
        z.object({
          id: z.string(),
          number: z.int(),
          currency: z.string(),
          status: z.enum(['open', 'paid', 'shipped']),
          coupon: z.string().nullable(),
          note: z.string().optional(),
          customer: z.object({ id: z.int(), name: z.string(), phone: z.string().optional() }),
          payment: z.discriminatedUnion('type', [
            z.object({ type: z.literal('card'), last4: z.string(), expires: z.int() }),
            z.object({ type: z.literal('transfer'), iban: z.string() }),
            z.object({ type: z.literal('voucher'), code: z.string(), balance: z.number() })
          ]),
          lines: z.array(z.object({ sku: z.string(), quantity: z.int(), price: z.number() })),
          labels: z.record(z.string(), z.string()),
          ...(hasDate && { placed: z.string().transform((text) => new Date(text)) })
        })
      )
      .optional()
  })

export const arktype = ({ isExact, hasDate }: Variety): ((u: unknown) => unknown) => {
  const struct = (fields: object): type.Any => type.raw({ ...(isExact && { '+': 'delete' }), ...fields })
  const order = struct({
    id: 'string',
    number: 'number.integer',
    currency: 'string',
    status: "'open' | 'paid' | 'shipped'",
    coupon: 'string | null',
    'note?': 'string',
    customer: struct({ id: 'number.integer', name: 'string', 'phone?': 'string' }),
    payment: struct({ type: "'card'", last4: 'string', expires: 'number.integer' })
      .or(struct({ type: "'transfer'", iban: 'string' }))
      .or(struct({ type: "'voucher'", code: 'string', balance: 'number' })),
    lines: struct({ sku: 'string', quantity: 'number.integer', price: 'number' }).array(),
    labels: 'Record<string, string>',
    ...(hasDate && { placed: type.string.pipe((text) => new Date(text)) })
  })
  const page = struct({ 'warnings?': 'string[]', 'orders?': order.array() })
  return (u) => {
    const result = page(u)
    return result instanceof type.errors ? undefined : result
  }
}
