// Native ESM, where fp-ts itself has to be imported by file.
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { Semigroup } from 'fp-ts/lib/string.js'
import { AnyOf } from 'fp-ts-any-of'
import { both, type EitherOrBoth, getApply } from 'fp-ts-any-of/EitherOrBoth'

const summed: EitherOrBoth<string, { a: number }> = sequenceS(getApply(Semigroup))({ a: both('w', 1) })
console.log(AnyOf.expectRight('summed')(summed).a === 1 ? 'ok' : summed)
