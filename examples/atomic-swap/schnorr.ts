// BIP-340 signatures on secp256k1, and adaptor signatures over them. A public key is a compressed point in hex.
// The arithmetic isn't constant-time.
import { schnorr, secp256k1 } from '@noble/curves/secp256k1'
import { bytesToNumberBE, concatBytes, numberToBytesBE } from '@noble/curves/utils'
import * as O from 'fp-ts/Option'
import type { AdaptorSignature, Arbitrating, Second } from './chain'

const { BASE, Fn } = secp256k1.Point
type Point = typeof BASE

const pointOf = (hex: string): Point => secp256k1.Point.fromHex(hex)
const bytesOf = (n: bigint): Uint8Array => numberToBytesBE(n, 32)
const generate = (): bigint => bytesToNumberBE(secp256k1.utils.randomSecretKey())

// BIP-340 writes a point as its x alone, and means the one whose y is even.
const isEven = (point: Point): boolean => point.y % 2n === 0n

const challenge = (nonce: Point, key: Point, message: Uint8Array): bigint =>
  Fn.create(bytesToNumberBE(schnorr.utils.taggedHash('BIP0340/challenge', bytesOf(nonce.x), bytesOf(key.x), message)))

const adaptorSign = (secret: bigint, message: Uint8Array, point: string): AdaptorSignature => {
  const k = generate()
  const nonce = BASE.multiply(k).add(pointOf(point))
  if (!isEven(nonce)) return adaptorSign(secret, message, point)
  const key = BASE.multiply(secret)
  return {
    nonce: nonce.toHex(),
    s: Fn.add(k, Fn.mul(challenge(nonce, key, message), isEven(key) ? secret : Fn.neg(secret)))
  }
}

/** `s·G + point = nonce + e·key`: adding the point's secret to `s` gives the equation of a signature. */
const holds = (key: Point, message: Uint8Array, point: Point, nonce: Point, s: bigint): boolean =>
  isEven(nonce) &&
  BASE.multiply(s)
    .add(point)
    .equals(nonce.add((isEven(key) ? key : key.negate()).multiply(challenge(nonce, key, message))))

/** The other party's values may not be points or scalars at all. */
const orFalse = (check: () => boolean): boolean => O.exists(Boolean)(O.tryCatch(check))

export const secp: Arbitrating<bigint, string> & Second<bigint, string> = {
  generate,
  publicOf: (secret) => BASE.multiply(secret).toHex(),
  equals: (a, b) => a === b,
  sign: (secret, message) => schnorr.sign(message, bytesOf(secret)),
  verify: (key, message, signature) => orFalse(() => schnorr.verify(signature, message, bytesOf(pointOf(key).x))),
  adaptorSign,
  verifyAdaptor: (key, message, point, { nonce, s }) =>
    orFalse(() => holds(pointOf(key), message, pointOf(point), pointOf(nonce), s)),
  complete: ({ nonce, s }, secret) => concatBytes(bytesOf(pointOf(nonce).x), bytesOf(Fn.add(s, secret))),
  recover: ({ s }, signature) => Fn.sub(bytesToNumberBE(signature.subarray(32)), s),
  addSecrets: (a, b) => Fn.add(a, b),
  addPublics: (a, b) => pointOf(a).add(pointOf(b)).toHex()
}
