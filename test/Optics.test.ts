import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Lens from 'monocle-ts/Lens'
import * as Optional from 'monocle-ts/Optional'
import * as Prism from 'monocle-ts/Prism'
import { both, left, neither, right } from '../src/AnyOf'
import { of } from '../src/OneOf'
import * as Optics from '../src/Optics'
import { law, obeys } from './laws/law'
import { anyOf, falsy } from './support/arbitraries'

const sided = anyOf(falsy, falsy)
const cases = fc.tuple(fc.constantFrom('a', 'b'), falsy).map(([tag, value]) => of(tag, value))

/** The laws of an Optional, for the optic as monocle-ts composes it onto a Lens. */
const optionalLaws = (compose: any, wholes: fc.Arbitrary<unknown>, parts: fc.Arbitrary<unknown>) => {
  const optic: Optional.Optional<unknown, unknown> = pipe(Lens.id<{ field: unknown }>(), Lens.prop('field'), compose)
  const states = wholes.map((field) => ({ field }))
  return {
    'set what is there': law([states], (s) => [
      O.match(
        () => s,
        (a) => optic.set(a)(s)
      )(optic.getOption(s)),
      s
    ]),
    'get what was set': law([states, parts], (s, a) => [optic.getOption(optic.set(a)(s)), O.as(optic.getOption(s), a)]),
    'set twice': law([states, parts, parts], (s, a, b) => [optic.set(b)(optic.set(a)(s)), optic.set(b)(s)])
  }
}

obeys('left', optionalLaws(Lens.composeOptional(Optics.left()), sided, falsy))
obeys('right', optionalLaws(Lens.composeOptional(Optics.right()), sided, falsy))

describe.each<[string, Prism.Prism<any, any>, fc.Arbitrary<unknown>, fc.Arbitrary<unknown>]>([
  ['leftOnly', Optics.leftOnly(), sided, falsy],
  ['rightOnly', Optics.rightOnly(), sided, falsy],
  ['both', Optics.both(), sided, fc.tuple(falsy, falsy)],
  ['neither', Optics.neither(), sided, fc.constant(undefined)],
  ['variant', Optics.variant('a'), cases, falsy]
])('%s', (_, prism, wholes, parts) => {
  const { getOption, reverseGet } = pipe(Prism.id<unknown>(), Prism.compose(prism))
  obeys('as a Prism', {
    'get what was built': law([parts], (a) => [getOption(reverseGet(a)), O.some(a)]),
    'build what was got': law([wholes], (s) => [O.match(() => s, reverseGet)(getOption(s)), s])
  })
  obeys('as an Optional', optionalLaws(Lens.composePrism(prism), wholes, parts))
})

test('which variants each one reaches', () => {
  const values = [neither, left(0), right(0), both(0, 0)]
  const reach = ({ getOption }: any) =>
    values
      .filter((s) => O.isSome(getOption(s)))
      .map(({ _tag }) => _tag)
      .join()
  expect(
    [Optics.left(), Optics.right(), Optics.leftOnly(), Optics.rightOnly(), Optics.both(), Optics.neither()].map(reach)
  ).toEqual(['Left,Both', 'Right,Both', 'Left', 'Right', 'Both', 'Neither'])
})
