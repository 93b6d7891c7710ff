import fc from 'fast-check'
import { none, some } from 'fp-ts/Option'
import { both, left, neither, right } from '../src/AnyOf'
import * as AN from '../src/AnyOfN'
import { anyOf, falsy, option, small } from './support/arbitraries'

test('an empty subtree is absent', () => {
  expect(AN.fromOptions([none, none, none, none])).toEqual(neither)
  expect(AN.fromOptions([none, some(2), none, none])).toEqual(left(right(2)))
  expect(AN.fromOptions([some(1), none, some(3), some(4)])).toEqual(both(left(1), both(3, 4)))
})

test('a subtree that was built as Neither reads as empty', () => {
  expect(AN.toOptions(4)(both(neither, right(4)))).toEqual([none, none, none, some(4)])
})

test('a short path gives a subtree', () => {
  expect(AN.get('r')(AN.fromOptions([none, none, some(3), none]))).toEqual(some(left(3)))
})

test.each([2, 4, 8, 16] as const)('toOptions and get give back %i leaves, which may be AnyOfs too', (width) => {
  const leaf = option(fc.oneof(falsy, anyOf(small, small)))
  const path = (i: number): any => i.toString(2).padStart(Math.log2(width), '0').replace(/0/g, 'l').replace(/1/g, 'r')
  fc.assert(
    fc.property(fc.array(leaf, { minLength: width, maxLength: width }), (options) => {
      const tree = AN.fromOptions(options as never) as never
      expect(AN.toOptions(width)(tree)).toStrictEqual(options)
      expect(options.map((_, i) => AN.get(path(i))(tree))).toStrictEqual(options)
    })
  )
})
