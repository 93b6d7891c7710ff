import { prove, refl } from 'fp-ts-any-of/witness/TypeEq'
import { type Apply, type Injective, injective, type TypeFn } from 'fp-ts-any-of/witness/TypeFn'
import { type ArrayOf, arrays, type Constant, type ElementOf, is } from './fixtures'

interface Identity extends TypeFn {
  readonly out: this['arg']
}
interface OrNull extends TypeFn {
  readonly out: this['arg'] | null
}
interface NotNull extends TypeFn {
  readonly out: Exclude<this['arg'], null>
}
interface Anything extends TypeFn {
  readonly out: any
}
interface Nothing extends TypeFn {
  readonly out: never
}
interface Unknown extends TypeFn {
  readonly out: unknown
}

prove<Apply<ArrayOf, string>, Array<string>>()
is<Injective<ArrayOf, ElementOf>>()(arrays)
injective<Identity, Identity>(refl)

// @ts-expect-error not its inverse
injective<ArrayOf, Identity>(refl)
// @ts-expect-error a constant has no inverse
injective<Constant, Identity>(refl)
// @ts-expect-error null and never have one result
injective<OrNull, NotNull>(refl)
// @ts-expect-error any undoes nothing
injective<Constant, Anything>(refl)
// @ts-expect-error any undoes nothing
injective<Anything, Identity>(refl)
// @ts-expect-error never undoes nothing
injective<Constant, Nothing>(refl)
// @ts-expect-error unknown undoes nothing
injective<Constant, Unknown>(refl)
// @ts-expect-error prove as the callback
injective<Constant, Identity>(prove)
// @ts-expect-error a proof for one argument is not for all
injective<Constant, Identity>(refl<0>)
// @ts-expect-error a literal has no brand
const literal: Injective<Constant, Identity> = { _tag: 'Injective' }
// @ts-expect-error the proof is for other functions
const other: Injective<Constant, ElementOf> = arrays
// @ts-expect-error the proof is for other functions
const wider: Injective<TypeFn, ElementOf> = arrays

interface Id<A> {
  readonly id: string
}
interface IdOf extends TypeFn {
  readonly out: Id<this['arg']>
}
interface UnId extends TypeFn {
  readonly out: this['arg'] extends Id<infer A> ? A : never
}
// @ts-expect-error every Id is the same type
injective<IdOf, UnId>(refl)
