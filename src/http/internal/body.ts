// A request's body, read at most once and only as far as some extractor has asked.
import { type Either, left, right } from 'fp-ts/Either'
import { refused, type Rejection } from '../Rejection'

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

const bodies = /*#__PURE__*/ new WeakMap<Request, Body>()

/** The bytes are shared between extractors: copy them before handing them out. */
export const readBody = async (request: Request, maxBytes: number): Promise<Either<Rejection, Uint8Array>> => {
  if (Number(request.headers.get('content-length')) > maxBytes) return left(tooLarge(maxBytes))
  let body = bodies.get(request)
  if (body === undefined) {
    if (request.bodyUsed || request.body?.locked) return left(refused(500, 'The body was already read by other code'))
    if (request.body === null) return right(new Uint8Array(0))
    bodies.set(request, (body = new Body(request.body.getReader())))
  }
  return body.upTo(maxBytes)
}
