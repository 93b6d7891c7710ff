// Whether decoding may give anything but the very input. Where it can't, generated code only checks.
import { kindsTakenBy } from '../facts/kindsTaken'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { STRING, UNDEFINED } from '../model/kinds'
import { memoized } from '../model/memoized'

/** NaN, which io-ts takes for a change, doesn't count: generated code leaves that to the default decoder. */
export const mayChange: (codec: Codec) => boolean = /*#__PURE__*/ memoized((codec): boolean => {
  const description = describe(codec)
  switch (description.kind) {
    case 'leaf':
    case 'int':
    case 'keyof':
      return false
    case 'literal':
      return description.value === 0
    case 'alias':
    case 'brand':
      return mayChange(description.codec)
    case 'array':
      return mayChange(description.item)
    case 'record':
      return (kindsTakenBy(description.domain).takenAsIs & STRING) === 0 || mayChange(description.codomain)
    case 'union':
    case 'intersection':
      return description.members.some(mayChange)
    case 'props':
      // `t.type` adds a key that is missing. One that every object inherits is for the default decoder.
      return description.props.some(
        ([key, prop]) =>
          mayChange(prop) ||
          key in Object.prototype ||
          (!description.isPartial && (kindsTakenBy(prop).examined & UNDEFINED) !== 0)
      )
    default:
      return true
  }
})
