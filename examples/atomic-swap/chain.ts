// What the protocol needs of each chain, whatever the types of its secret and public keys.

export type Signature = Uint8Array

export interface Keys<Secret, Public> {
  readonly generate: () => Secret
  readonly publicOf: (secret: Secret) => Public
  readonly equals: (a: Public, b: Public) => boolean
  readonly sign: (secret: Secret, message: Uint8Array) => Signature
  readonly verify: (key: Public, message: Uint8Array, signature: Signature) => boolean
}

/** Not yet a signature: it becomes one with the secret of `point`, and then gives that secret away. */
export interface AdaptorSignature {
  readonly nonce: string
  readonly s: bigint
}

/** The chain whose timelocks and joint outputs settle a dispute. */
export interface Arbitrating<Secret, Public> extends Keys<Secret, Public> {
  readonly adaptorSign: (secret: Secret, message: Uint8Array, point: Public) => AdaptorSignature
  readonly verifyAdaptor: (key: Public, message: Uint8Array, point: Public, adaptor: AdaptorSignature) => boolean
  readonly complete: (adaptor: AdaptorSignature, secret: Secret) => Signature
  readonly recover: (adaptor: AdaptorSignature, signature: Signature) => Secret
}

/** The second chain, where two shares add up to one key. */
export interface Second<Secret, Public> extends Keys<Secret, Public> {
  readonly addSecrets: (a: Secret, b: Secret) => Secret
  readonly addPublics: (a: Public, b: Public) => Public
}
