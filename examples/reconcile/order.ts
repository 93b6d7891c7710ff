// The order that two files are sorted in. It is found before any row is printed, since a wrong one gives false rows.
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import { compareNumber } from 'lossless-json'
import { codePointOrd } from 'fp-ts-any-of/join/Key'
import { type Input, InputError, linesOf } from './lines'
import { type Part, type Row, rowOf } from './records'

interface Order {
  readonly name: string
  readonly ord: Ord.Ord<Row['key']>
}

interface Survey {
  /** Those that the file is in: at least one. */
  readonly orders: ReadonlyArray<Order>
  /** What each field of its key holds. */
  readonly kinds: ReadonlyArray<ReadonlySet<string>>
}

/** Field by field: numbers by value, then strings. */
const keyOrd = (strings: Ord.Ord<string>): Ord.Ord<Row['key']> =>
  RA.getOrd(
    Ord.fromCompare<Part>((a, b) => {
      if (typeof a === 'string') return typeof b === 'string' ? strings.compare(a, b) : 1
      if (typeof b === 'string') return -1
      return typeof a === 'number' && typeof b === 'number' ? N.Ord.compare(a, b) : compareNumber(String(a), String(b))
    })
  )

/** They differ only where an emoji, or another character past U+FFFF, meets one from U+E000 to U+FFFF. */
const ORDERS: ReadonlyArray<Order> = [
  { name: 'UTF-16 code unit', ord: keyOrd(S.Ord) },
  { name: 'byte', ord: keyOrd(codePointOrd) }
]

const show = (parts: ReadonlyArray<Part>): string =>
  parts.map((part) => (typeof part === 'string' ? JSON.stringify(part) : String(part))).join(', ')

/** Checks every line of a file. */
const survey = async (input: Input, fields: ReadonlyArray<string>): Promise<Survey> => {
  const kinds = fields.map(() => new Set<string>())
  let orders = ORDERS
  let previous: Row['key'] = []
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      const { key } = rowOf(input.file, fields, line)
      orders = orders.filter(({ ord }) => ord.compare(previous, key) <= 0)
      if (orders.length === 0) {
        const problem = `not sorted by ${show(fields)}: ${show(key)} comes after ${show(previous)}`
        throw new InputError(input.file, line.number, problem)
      }
      key.forEach((part, i) => kinds[i].add(typeof part === 'string' ? 'string' : 'number'))
      previous = key
    }
  }
  return { orders, kinds }
}

export const sharedOrd = async (a: Input, b: Input, fields: ReadonlyArray<string>): Promise<Order['ord']> => {
  const [ofA, ofB] = [await survey(a, fields), await survey(b, fields)]
  fields.forEach((field, i) => {
    const [inA, inB] = [[...ofA.kinds[i]], [...ofB.kinds[i]]]
    if (inA.length === 1 && inB.length === 1 && inA[0] !== inB[0])
      console.error(`Warning: "${field}" is a ${inA} in ${a.file} and a ${inB} in ${b.file}, so no records pair`)
  })
  const shared = ofA.orders.find((order) => ofB.orders.includes(order))
  if (shared !== undefined) return shared.ord
  throw new Error(
    `${a.file} is sorted by ${ofA.orders[0].name} and ${b.file} by ${ofB.orders[0].name}: sort both alike`
  )
}
