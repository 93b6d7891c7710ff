// What witnesses do at run time. What they prove is tested in dtslint/witness.
import { none, some } from 'fp-ts/Option'
import * as BoolWit from '../../src/witness/BoolWit'
import { compare, marker } from '../../src/witness/Marker'
import { same, token } from '../../src/witness/Token'
import * as TypeCmp from '../../src/witness/TypeCmp'
import * as TypeEq from '../../src/witness/TypeEq'
import { injective } from '../../src/witness/TypeFn'
import * as TypeNe from '../../src/witness/TypeNe'

const [Eq, Ne, Cmp]: Array<any> = [TypeEq, TypeNe, TypeCmp]
const eq: any = TypeEq.refl()
const ne: any = TypeNe.prove<1, 2>()
const inj = injective(Eq.refl)
const value = {}
const key = token('key')
const yes = BoolWit.boolWit(marker(true))

// The function, what it is given, and the very value that it returns.
const operations: Array<[string, (...args: Array<any>) => unknown, Array<unknown>, unknown]> = [
  ['TypeEq.toRight', (a) => Eq.toRight(a)(value), [eq], value],
  ['TypeEq.toLeft', (a) => Eq.toLeft(a)(value), [eq], value],
  ['TypeEq.subst', (a) => Eq.subst()(a)(value), [eq], value],
  ['TypeEq.lift', (a) => Eq.lift()(a), [eq], eq],
  ['TypeEq.liftKind', (a) => Eq.liftKind('Option')(a), [eq], eq],
  ['TypeEq.liftKind2', (a, b) => Eq.liftKind2('Either', a)(b), [eq, eq], eq],
  ['TypeEq.compose', (a, b) => Eq.compose(a)(b), [eq, eq], eq],
  ['TypeEq.Category', (a, b) => Eq.Category.compose(a, b), [Eq.Category.id(), Eq.prove()], eq],
  ['TypeFn.injective', (a) => injective((() => a) as never), [eq], inj],
  ['TypeNe.mapToArg', (a) => Ne.mapToArg()(a), [ne], ne],
  ['TypeCmp.expectEq', (a) => Cmp.expectEq('')(a), [eq], eq],
  ['TypeCmp.expectNe', (a) => Cmp.expectNe('')(a), [ne], ne],
  ['Marker.compare', (a, b) => compare(a)(b), [marker(1), marker(1)], eq],
  ['Marker.compare', (a, b) => compare(a)(b), [marker(1), marker('1')], ne],
  ['Marker.compare', (a, b) => compare(a)(b), [marker(0), marker(-0)], eq],
  ['BoolWit.boolWit', BoolWit.boolWit, [marker(true)], yes],
  [
    'BoolWit.match',
    BoolWit.match(
      () => 'no',
      (eq) => eq
    ),
    [yes],
    eq
  ],
  [
    'BoolWit.match',
    BoolWit.match(
      (eq) => eq,
      () => 'yes'
    ),
    [BoolWit.boolWit(marker(false))],
    eq
  ],
  ['Token.same', (a, b) => (same(a)(b) as any).value, [key, key], eq]
]
for (const [name, M, witnesses] of [
  ['TypeEq', Eq, [eq]],
  ['TypeNe', Ne, [ne]],
  ['TypeCmp', Cmp, [eq, ne]]
]) {
  for (const w of witnesses) {
    const add = (f: string, use: (...args: Array<any>) => unknown, ...args: Array<unknown>) =>
      operations.push([`${name}.${f}`, use, args, w])
    for (const f of ['flip', 'inArray']) add(f, M[f], w)
    for (const f of M === Eq ? ['zip'] : ['zip', 'joinLeft', 'joinRight']) add(f, (a, b) => M[f](a)(b), eq, w)
    for (const f of M === Eq ? ['unlift'] : ['lift', 'unlift']) add(f, (a, b) => M[f](a)(b), inj, w)
    add('tuple', M.tuple, eq, w, eq)
  }
}

describe.each(operations)('%s', (_, f, args, result) => {
  test('gives a shared constant, or the very value', () => expect(f(...args)).toBe(result))

  test('throws for what is no witness', () => {
    for (const i of args.keys()) {
      for (const fake of [undefined, null, {}, true])
        expect(() => f(...args.map((arg, j) => (i === j ? fake : arg)))).toThrow(/^Expected a [A-Z]/)
    }
  })
})

test('the error says what it wanted and what it got', () => {
  expect(() => Eq.toRight(ne)).toThrow(new TypeError('Expected a TypeEq, but got a TypeNe'))
  expect(() => Ne.flip(eq)).toThrow('Expected a TypeNe, but got a TypeEq')
  expect(() => Ne.tuple(eq, eq)).toThrow('Expected a TypeNe, but got a TypeEq')
  expect(() => Cmp.flip(undefined)).toThrow('Expected a TypeEq or a TypeNe, but got undefined')
  expect(() => Cmp.flip(null)).toThrow('but got null')
  expect(() => BoolWit.match(String, String)({ _tag: 'True' } as never)).toThrow('Expected a TypeEq')
})

test('witnesses cannot be changed, and survive structuredClone', () => {
  expect([eq, ne, inj, yes, key, marker(1)].filter((witness) => !Object.isFrozen(witness))).toStrictEqual([])
  expect(Eq.toRight(structuredClone(eq))(value)).toBe(value)
})

test.each<[string, (cmp: any) => unknown, unknown, unknown]>([
  ['isEq', TypeCmp.isEq, true, false],
  ['isNe', TypeCmp.isNe, false, true],
  ['getTypeEq', TypeCmp.getTypeEq, some(eq), none],
  ['getTypeNe', TypeCmp.getTypeNe, none, some(ne)],
  [
    'match',
    TypeCmp.match(
      (w) => ['ne', w],
      (w) => ['eq', w]
    ),
    ['eq', eq],
    ['ne', ne]
  ],
  ['zip', (cmp) => TypeCmp.zip(cmp)(eq), eq, ne],
  ['getEq', (cmp) => TypeCmp.getEq().equals(cmp, eq), true, false],
  ['getOrd', (cmp) => [eq, ne].map((other) => TypeCmp.getOrd().compare(cmp, other)), [0, 1], [-1, 0]],
  ['getShow', TypeCmp.getShow().show, 'TypeEq', 'TypeNe']
])('TypeCmp.%s', (_, f, ...expected) => expect([f(eq), f(ne)]).toEqual(expected))

test('expectEq and expectNe throw the message', () => {
  expect(() => TypeCmp.expectEq('size')(ne)).toThrow('size: expected TypeEq, found TypeNe')
  expect(() => TypeCmp.expectNe('size')(eq)).toThrow('size: expected TypeNe, found TypeEq')
})

test('a token is known by identity, not by name', () => {
  expect([key.name, same(key)(token('key')), same(key)({ ...key })]).toEqual(['key', none, none])
})

test('the Category is under the URI', () => {
  expect(TypeEq.Category.URI).toBe('TypeEq')
})
