import { pipe } from 'fp-ts/function'
import { none, some } from 'fp-ts/Option'
import { both, left } from '../src/EitherOrBoth'
import * as Field from '../src/Field'

test("fields gives the values in order, with 0, false and ''", () => {
  expect(pipe({ n: 0, b: false, s: '' }, Field.fields('s', 'n', 'b'))).toEqual(['', 0, false])
})

test('variantFields reads its own variant only', () => {
  expect([both('', 0), left('')].map(Field.variantFields('Both', 'right', 'left'))).toEqual([some([0, '']), none])
})

test('they give the very values, and a cloner gives deep copies', () => {
  const source = left({ names: ['a'] })
  const copy = Field.cloner()
  expect(pipe({ source }, Field.fields('source'))[0]).toBe(source)
  const [cloned] = pipe({ source }, copy.fields('source'))
  const variant = pipe(source, copy.variantFields('Left', 'left'))
  if (cloned._tag === 'Left') cloned.left.names.push('b')
  if (variant._tag === 'Some') variant.value[0].names.push('c')
  expect([source, cloned, variant]).toEqual([
    left({ names: ['a'] }),
    left({ names: ['a', 'b'] }),
    some([{ names: ['a', 'c'] }])
  ])
})

test('a cloner takes another way to copy', () => {
  const clone = jest.fn((value) => value)
  pipe({ a: 1, b: 2, c: 3 }, Field.cloner(clone).fields('c', 'a'))
  expect(clone.mock.calls).toEqual([[3], [1]])
})
