// A request's body, read at most once and only as far as some extractor has asked.
import { type Either, left, right } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'
import { contentTypeOf, URLENCODED } from './contentType'

class Body {
  private buffer = new Uint8Array(0)
  private length = 0
  private state: 'open' | 'complete' | 'broken' = 'open'
  /** The read under way, which extractors that run together wait for together. */
  private reading: Promise<void> | undefined

  constructor(private readonly reader: ReadableStreamDefaultReader<Uint8Array>) {}

  // The stream isn't cancelled at the limit: another arm may have a higher one, and the response is still to be sent.
  async upTo(maxBytes: number): Promise<Either<Rejection, Uint8Array>> {
    while (this.state === 'open' && this.length <= maxBytes) await (this.reading ??= this.readChunk())
    if (!(this.length <= maxBytes)) return left(tooLarge(maxBytes))
    return this.state === 'complete'
      ? right(this.buffer.subarray(0, this.length))
      : left(refused(400, 'The body was cut off before its end'))
  }

  private async readChunk(): Promise<void> {
    try {
      const chunk = await this.reader.read()
      if (chunk.done) this.state = 'complete'
      else this.append(chunk.value)
    } catch {
      this.state = 'broken'
    }
    this.reading = undefined
  }

  // One growing buffer, since a list of one-byte chunks would take a hundred times the limit.
  private append(chunk: Uint8Array): void {
    const length = this.length + chunk.length
    if (length > this.buffer.length) {
      const grown = new Uint8Array(Math.max(length, 2 * this.buffer.length))
      grown.set(this.buffer)
      this.buffer = grown
    }
    this.buffer.set(chunk, this.length)
    this.length = length
  }
}

const tooLarge = (maxBytes: number): Rejection => refused(413, `The body is larger than ${maxBytes} bytes`)

const alreadyRead = (): Rejection => refused(500, 'The body was already read by other code')

const lengthOf = (request: Request): number => Number(request.headers.get('content-length'))

/** A `Request` has none for these methods, whatever the client sent. */
const mayHaveBody = ({ method }: Request): boolean => method !== 'GET' && method !== 'HEAD'

const bodies = /*#__PURE__*/ new WeakMap<Request, Body>()

const readShared = async (request: Request, maxBytes: number): Promise<Either<Rejection, Uint8Array>> => {
  let body = bodies.get(request)
  if (body === undefined) {
    if (request.bodyUsed || request.body?.locked) return left(alreadyRead())
    if (request.body === null) return right(new Uint8Array(0))
    bodies.set(request, (body = new Body(request.body.getReader())))
  }
  return body.upTo(maxBytes)
}

/** The bytes are shared between extractors: copy them before handing them out. */
export const readBody = async (request: Request, maxBytes: number): Promise<Either<Rejection, Uint8Array>> => {
  if (lengthOf(request) > maxBytes) return left(tooLarge(maxBytes))
  const body = await readShared(request, maxBytes)
  // Behind a parser of Express or Fastify, an adapter finds the stream at its end, and hands it on as new.
  const isGone = body._tag === 'Right' && body.right.length === 0 && lengthOf(request) > 0 && mayHaveBody(request)
  return isGone ? left(alreadyRead()) : body
}

/** A browser submits a form with nothing ticked as no bytes at all. */
const isEmptyForm = (request: Request): boolean =>
  contentTypeOf(request).mediaType === URLENCODED && ['POST', 'PUT', 'PATCH'].includes(request.method)

/**
 * For an extractor that found no bytes, and refuses that: it doesn't apply, unless the request says that it has a body.
 * A chunked one may really be empty, so only here is it taken for one that other code has read.
 */
export const withoutBody = (request: Request, rejection: Rejection): Rejection => {
  if (!(lengthOf(request) > 0 || request.headers.has('transfer-encoding')))
    return { ...rejection, applied: isEmptyForm(request) }
  return mayHaveBody(request) ? alreadyRead() : refused(400, `The body of a ${request.method} request cannot be read`)
}
