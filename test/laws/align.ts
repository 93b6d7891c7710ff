// The laws of align/Align, each stated once.
import fc from 'fast-check'
import * as EB from '../../src/EitherOrBoth'
import { crosswalk } from '../../src/align/Align'
import { eitherOrBoth, falsy, fn, small } from '../support/arbitraries'
import { law, type Laws, type Lift } from './law'

/** `toArray` gives a container's elements, in an order that depends on their keys alone. */
export const align = (F: any, lift: Lift, toArray: (fa: any) => Array<any>): Laws => {
  const any = lift(falsy)
  return {
    idempotence: law([any], (a) => [F.align(a, a), F.map(a, (x: any) => EB.both(x, x))]),
    commutativity: law([any, any], (a, b) => [F.align(a, b), F.map(F.align(b, a), EB.swap)]),
    associativity: law([any, any, any], (a, b, c) => [
      F.align(a, F.align(b, c)),
      F.map(F.align(F.align(a, b), c), EB.assoc)
    ]),
    functoriality: law([any, any, fn(small), fn(small)], (a, b, f, g) => [
      F.align(F.map(a, f), F.map(b, g)),
      F.map(F.align(a, b), EB.bimap(f, g))
    ]),
    alignWith: law([any, any], (a, b) => [F.alignWith(a, b, EB.swap), F.map(F.align(a, b), EB.swap)]),
    'nothing lost or repeated': law([any, any], (a, b) => [
      EB.separateArray(toArray(F.align(a, b))),
      { left: toArray(a), right: toArray(b) }
    ]),
    nil: law([any], (a) => [
      [F.align(a, F.nil()), F.align(F.nil(), a)],
      [F.map(a, EB.left), F.map(a, EB.right)]
    ]),
    'crosswalk of nil': law([fc.array(small)], (as) => [crosswalk<unknown>(F)(() => F.nil())(as), F.nil()]),
    'crosswalk is a fold by align': law([fc.array(any)], (fas) => [
      crosswalk<unknown>(F)((i: number) => fas[i])([...fas.keys()]),
      fas.reduce(
        (columns: any, fa: any) =>
          F.alignWith(
            columns,
            F.map(fa, (a: any) => [a]),
            EB.merge((x: any, y: any) => [...x, ...y])
          ),
        F.nil()
      )
    ])
  }
}

export const unalign = (F: any, lift: Lift): Laws => ({
  'unalign undoes align': law([lift(falsy), lift(falsy)], (a, b) => [F.unalign(F.align(a, b)), [a, b]]),
  'align undoes unalign': law([lift(eitherOrBoth(falsy, falsy))], (c) => [F.align(...F.unalign(c)), c])
})
