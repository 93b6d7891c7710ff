import { AlignReadonlyArray, EitherOrBoth } from 'fp-ts-any-of'

const rows = AlignReadonlyArray.align([1])(['a'])
console.log(rows.some(EitherOrBoth.isBoth) ? 'ok' : rows)
