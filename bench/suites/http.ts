// Forms of about 2 MiB through `Extractor.form`, beside the platform's own parsers.
import * as t from 'io-ts'
import { form } from 'fp-ts-any-of/http/Extractor'
import type { Suite } from '../suite'

const SIZE = 2 * 1024 * 1024

const filled = (item: (i: number) => string): string => {
  let body = ''
  for (let i = 0; body.length < SIZE; i++) body += item(i)
  return body
}

/** The record that a codec would need. */
const recordOf = (entries: URLSearchParams | FormData): unknown => {
  const record: Record<string, Array<unknown>> = {}
  entries.forEach((value, name) => (record[name] ??= []).push(value))
  return record
}

const posting = (
  type: string,
  makeBody: () => string,
  rival: string,
  target: number | undefined,
  parse: (request: Request) => Promise<URLSearchParams | FormData>
): Suite[string] => {
  const prepare = (read: (request: Request) => Promise<unknown>) => () => {
    const init = { method: 'POST', headers: { 'content-type': type }, body: new TextEncoder().encode(makeBody()) }
    return () => read(new Request('http://localhost/', init))
  }
  const extractor = form(t.unknown, { maxBytes: Infinity })
  const ours = async (request: Request): Promise<void> => {
    if ((await extractor(request)())._tag === 'Left') throw new Error('The form was refused')
  }
  return {
    ours: { prepare: prepare(ours) },
    [rival]: { differs: true, target, prepare: prepare(async (request) => recordOf(await parse(request))) }
  }
}

const urlencoded = (item: (i: number) => string): Suite[string] =>
  posting(
    'application/x-www-form-urlencoded',
    () => filled(item),
    'URLSearchParams',
    0.7,
    async (request) => new URLSearchParams(await request.text())
  )

const multipart = (parameters: (i: number) => string, content: string): Suite[string] =>
  posting(
    'multipart/form-data; boundary=boundary',
    () =>
      `${filled(
        (i) => `--boundary\r\nContent-Disposition: form-data; ${parameters(i)}\r\n\r\n${content}\r\n`
      )}--boundary--`,
    'formData',
    undefined,
    (request) => request.formData()
  )

export const suite: Suite = {
  'a form of a&a&…': urlencoded(() => 'a&'),
  'a form of escapes': urlencoded(() => '%C3%A9=%C3%A9+&'),
  'a form of distinct names': urlencoded((i) => `field${i}=value&`),
  'a form of one long value': urlencoded(() => 'some+text+'),
  'a multipart form of short fields': multipart((i) => `name="field${i}"`, 'value'),
  'a multipart form of one file': multipart(() => 'name="file"; filename="a.txt"', 'x'.repeat(SIZE))
}
