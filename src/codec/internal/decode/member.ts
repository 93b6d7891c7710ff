// A codec inside another, ready to run.
import type { KindsTaken } from '../facts/kindsTaken'
import type { Codec } from '../model/description'
import { kindOf, STRING } from '../model/kinds'
import { type Decoder, type InputPosition, stepInto } from './run'

export interface Member extends Omit<KindsTaken, 'worthTrying'> {
  readonly codec: Codec
  readonly decoder: Decoder
}

export type MemberOf = (codec: Codec) => Member

/** Whether the kind of a value is enough. The two commonest answers need no look at which kind it is. */
export function passesAsIs({ takenAsIs }: Member, u: unknown): boolean {
  return takenAsIs === STRING ? typeof u === 'string' : takenAsIs !== 0 && (takenAsIs & kindOf(u)) !== 0
}

/** Decodes what was found under a key. */
export function read(member: Member, key: string | number, u: unknown, at: InputPosition): unknown {
  if (passesAsIs(member, u)) return u
  const position = stepInto(at, key, member.codec, u)
  return member.decoder.decode(u, position)
}
