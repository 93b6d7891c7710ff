import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import { same, type Token, token } from 'fp-ts-any-of/witness/Token'
import { type TypeEq } from 'fp-ts-any-of/witness/TypeEq'
import { is } from './fixtures'

const port = token<number>('port')

is<Token<number>>()(port)
is<Option<TypeEq<number, string>>>()(pipe(port, same(token<string>('host'))))

// @ts-expect-error wider
const wider: Token<number | string> = port
// @ts-expect-error narrower
const narrower: Token<1> = port
// @ts-expect-error through any
const throughAny: Token<string> = token<any>('')
// @ts-expect-error through never
const throughNever: Token<string> = token<never>('')
// @ts-expect-error a literal has no brand
const literal: Token<1> = { _tag: 'Token', name: '' }
// @ts-expect-error only one member of a union is there
same(Math.random() < 0.5 ? port : token<string>(''))
