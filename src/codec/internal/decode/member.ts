// A codec inside another, ready to run.
import type { Gate } from '../facts/gate'
import type { Codec } from '../model/description'
import { kindOf, STRING } from '../model/kinds'
import { type Decoder, type Place, step } from './run'

export interface Member extends Gate {
  readonly codec: Codec
  readonly decoder: Decoder
}

export type MemberOf = (codec: Codec) => Member

/** Whether the kind of a value is enough. The two commonest answers need no look at which kind it is. */
export function passesAsIs({ passes }: Member, u: unknown): boolean {
  return passes === STRING ? typeof u === 'string' : passes !== 0 && (passes & kindOf(u)) !== 0
}

/** Decodes what was found under a key. */
export function read(member: Member, key: string | number, u: unknown, at: Place): unknown {
  if (passesAsIs(member, u)) return u
  const place = step(at, key, member.codec, u)
  return member.decoder.decode(u, place)
}
