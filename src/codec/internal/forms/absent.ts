// The option `absent`.
import { contradiction } from '../errors/mistakes'
import { quote } from '../errors/words'
import { describe } from '../model/describe'
import type { Absent, Codec } from '../model/description'

/** A user's `absent` option, for keys that hold `codecs`. */
export const checkedAbsent = (name: string, codecs: ReadonlyArray<Codec>, absent: Absent = 'missing'): Absent => {
  if (absent === 'missing') return absent
  if (absent !== 'nullish' && absent !== 'blank') {
    // Whoever wrote "null" meant "nullish".
    const others = 'nullish'.startsWith(absent) ? '"missing" or "nullish"' : '"missing", "nullish" or "blank"'
    contradiction(name, `absent is ${quote(absent)}, not ${others}`)
  }
  if (codecs.some((codec) => describe(codec).kind === 'unit'))
    contradiction(name, `unit is null on the wire, which absent: ${quote(absent)} reads as no key`)
  return absent
}
