/**
 * Keys and orders that pair rows as a database does.
 *
 * @since 0.2.0
 */
import type { Ord } from 'fp-ts/Ord'
import { isKey } from './internal/keys'
import { encodePart } from './internal/parts'

/**
 * One key from several fields, as in `ON a.shop = b.shop AND a.sku = b.sku`. Different tuples give different keys, and
 * `1`, `1n` and `'1'` all differ. It is `null`, which matches nothing, if a part is `null`, `undefined`, `NaN` or an
 * invalid `Date`. A part of any other type throws a `TypeError`.
 *
 * `diff` takes `null` for one key, which all such rows would share. There, give a part that may be missing a value of
 * another type: `composite(row.shop, row.sku ?? false)`.
 *
 * Under `codePointOrd` the keys sort as `ORDER BY` sorts their parts, provided that a field's numbers are not a mix of
 * `number` and `bigint`. So they suit the sorted joins too. Their text is not for showing or storing.
 *
 * @example
 * import { composite } from 'fp-ts-any-of/join/Key'
 *
 * assert.strictEqual(composite('a', new Date(0)), composite('a', new Date(0)))
 * assert.notStrictEqual(composite('a', 1), composite('a', '1'))
 * assert.strictEqual(composite('a', null), null)
 *
 * @category constructors
 * @since 0.2.0
 */
export const composite = (
  ...parts: ReadonlyArray<string | number | bigint | boolean | Date | null | undefined>
): string | null => (parts.every(isKey) ? parts.map(encodePart).join('') : null)

/** Moves the surrogates, which stand for the highest code points, above the other code units. */
const rank = (unit: number): number => (unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit)

/**
 * Strings by code point: the order of SQLite, of `LC_ALL=C sort` and of UTF-8 bytes. fp-ts's `string.Ord` and
 * JavaScript's `sort` go by UTF-16 code unit, which puts emoji before the characters from U+E000 to U+FFFF.
 *
 * @example
 * import * as S from 'fp-ts/string'
 * import { codePointOrd } from 'fp-ts-any-of/join/Key'
 *
 * assert.strictEqual(codePointOrd.compare('ｱ', '😀'), -1)
 * assert.strictEqual(S.Ord.compare('ｱ', '😀'), 1)
 *
 * @category instances
 * @since 0.2.0
 */
export const codePointOrd: Ord<string> = {
  equals: (a, b) => a === b,
  compare: (a, b) => {
    const shared = Math.min(a.length, b.length)
    for (let i = 0; i < shared; i++) {
      const x = a.charCodeAt(i)
      const y = b.charCodeAt(i)
      if (x !== y) return rank(x) < rank(y) ? -1 : 1
    }
    // Not by length, under which the numbers of untyped rows would all be equal.
    return a < b ? -1 : a > b ? 1 : 0
  }
}
