// Typed by the root's io-ts, as a user's compiler would take either copy for the other.
import type * as ioTs from '../../../node_modules/io-ts'
import type * as ioTsTypes from '../../../node_modules/io-ts-types'

export const t: typeof ioTs
export const types: typeof ioTsTypes
export const codecs: ReadonlyArray<readonly [name: string, codec: ioTs.Mixed]>
