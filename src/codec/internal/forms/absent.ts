// The option `absent`.
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import { describe } from '../model/describe'
import type { Absent, Codec } from '../model/description'

/** A user's `absent` option, for keys that hold `codecs`. */
export const checkedAbsent = (name: string, codecs: ReadonlyArray<Codec>, absent: Absent = 'missing'): Absent => {
  if (absent === 'missing') return absent
  if (absent !== 'nullish') contradiction(name, `absent is ${quote(absent)}, not "missing" or "nullish"`)
  if (codecs.some((codec) => describe(codec).kind === 'unit'))
    contradiction(name, 'unit is null on the wire, which absent: "nullish" reads as no key')
  return absent
}
