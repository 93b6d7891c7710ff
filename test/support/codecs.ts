import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import reporter from 'io-ts-reporters'
import { compile } from '../../src/codec/Compile'
import { draw, explain, issuesOf } from '../../src/codec/Issue'

/** The decoded value. A failure throws its report. */
export const decoded = <A>(codec: t.Decoder<unknown, A>, u: unknown): A => {
  const result = codec.decode(u)
  if (result._tag === 'Left') throw new Error(PathReporter.report(result).join('\n'))
  return result.right
}

/** What io-ts-reporters prints; nothing for a success. */
export const report = (codec: t.Decoder<unknown, unknown>, u: unknown) => reporter.report(codec.decode(u))

export const pathReport = (codec: t.Decoder<unknown, unknown>, u: unknown) => PathReporter.report(codec.decode(u))

export const issues = (codec: t.Decoder<unknown, unknown>, u: unknown) => {
  const result = codec.decode(u)
  return result._tag === 'Left' ? issuesOf(result.left) : []
}

export const accepts = (codec: t.Decoder<unknown, unknown>, u: unknown) => codec.decode(u)._tag === 'Right'

/** A codec that io-ts didn't build, and that records its inputs. */
export const counted = <A, O>(codec: t.Type<A, O>) => {
  const validate = jest.fn(codec.validate)
  return Object.assign(new t.Type<A, O>(codec.name, codec.is, validate, codec.encode), { calls: validate.mock.calls })
}

export const nest = (depth: number, wrap: (inner: unknown) => unknown, leaf: unknown) =>
  Array(depth).fill(0).reduce(wrap, leaf)

export const recursive = (define: (self: t.Mixed) => t.Mixed) => {
  const self: t.Mixed = t.recursion('Self', () => define(self))
  return self
}

/** For `describe.each`: the two ways to run a codec. */
export const ways: Array<[string, (codec: t.Mixed) => t.Mixed]> = [
  ['by default', t.identity],
  ['compiled', (codec) => compile(codec)]
]

/** What `explain` finds; nothing for a success. */
export const explained = (codec: t.Decoder<unknown, unknown>, u: unknown) => {
  const result = codec.decode(u)
  return result._tag === 'Left' ? explain(result.left) : []
}

/** The same as the lines that `draw` gives. */
export const drawn = (codec: t.Decoder<unknown, unknown>, u: unknown) =>
  explained(codec, u).map((issue) => draw([issue]))
