// A codec inside another, ready to run.
import type { Codec } from '../description'
import { kindOf } from '../kinds'
import type { Gate } from './gate'
import { type Decoder, type Place, step } from './run'

export interface Member extends Gate {
  readonly codec: Codec
  readonly decoder: Decoder
}

export type MemberOf = (codec: Codec) => Member

/** Decodes what was found under a key. */
export const read = (member: Member, key: string | number, u: unknown, at: Place): unknown =>
  (member.passes & kindOf(u)) !== 0 ? u : member.decoder.decode(u, step(at, key, member.codec, u))
