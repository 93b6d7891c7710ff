// The two members that mean something to the form around them.
import * as t from 'io-ts'
import { getOwn, hasOwn, isRecord } from '../../../internal/record'
import type { Other, Unit, UnknownVariant } from '../../OneOf'
import { contradiction } from '../errors/mistakes'
import { withDescription } from '../model/describe'
import type { Codec } from '../model/description'
import { isName } from '../model/variant'

export const unit: Unit = /*#__PURE__*/ withDescription(
  /*#__PURE__*/ Object.assign(
    /*#__PURE__*/ new t.Type<undefined, null>(
      'null',
      (u): u is undefined => u === undefined,
      (u, c) => (u === null || u === undefined ? t.success(undefined) : t.failure(u, c)),
      () => null
    ),
    { _tag: 'Unit' } as const
  ),
  { kind: 'unit' }
)

const MISPLACED = 'OneOf.other can only be a member of internal, adjacent or external'

export const other: Other = /*#__PURE__*/ Object.assign(
  /*#__PURE__*/ new t.Type<UnknownVariant, unknown>(
    'other',
    (u): u is UnknownVariant => isRecord(u) && isName(getOwn(u, 'tag')) && hasOwn(u, 'input'),
    // The forms that take it never run it.
    () => contradiction('other', MISPLACED),
    ({ input }) => input
  ),
  { _tag: 'Other' } as const
)

export const isOther = (codec: Codec): boolean => codec === other

export const refuseOther = (name: string, codec: Codec): void => {
  if (isOther(codec)) contradiction(name, MISPLACED)
}
