// The extractors for one form, through a real server.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { NumberFromString, withMessage } from 'io-ts-types'
import * as X from '../../src/http/Extractor'
import { handle } from '../../src/http/Handler'
import * as Responder from '../../src/http/Responder'
import { asJson, latin1, ok, problem, typed, URLENCODED, useServer } from '../support/server'

const { mount, send } = useServer()
const [json, form, query] = [X.json(t.unknown), X.form(t.unknown), X.query(t.unknown)]
const multipart = (...parts: Array<[disposition: string, bytes: string]>) =>
  typed(
    'Multipart/Form-Data; boundary=Xy',
    latin1(
      parts
        .map(([disposition, bytes]) => `--Xy\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${bytes}\r\n`)
        .join('') + '--Xy--\r\n'
    )
  )

test.each<[string, X.Extractor<unknown>, RequestInit, unknown]>([
  ['JSON', json, asJson('{"a":"é"}'), ok({ a: 'é' })],
  [
    'JSON in any letter case, with parameters',
    json,
    typed('Application/JSON ; x="a;charset=b"; Charset="UTF-8"', '1'),
    ok(1)
  ],
  ['a +json type', json, typed('application/vnd.api+json', 'null'), ok(null)],
  ['JSON after a byte-order mark', json, asJson('\ufeff{}\r\n'), ok({})],
  ['JSON in a charset that it names', json, typed('application/json;charset=iso-8859-1', latin1('"é"')), ok('é')],
  [
    'JSON with the encoding identity',
    json,
    { body: '1', headers: { 'content-type': 'application/json', 'content-encoding': 'Identity' } },
    ok(1)
  ],
  [
    'another type',
    json,
    typed('application/json-seq', '1'),
    problem(415, 'Expected the content type application/json')
  ],
  [
    'a type that only starts like +json',
    json,
    typed('application/a+json-seq', '1'),
    problem(415, 'Expected the content type application/json')
  ],
  ['no type', json, {}, problem(415, 'Expected the content type application/json')],
  ['an empty body', json, asJson(' '), problem(400, 'The body is empty, where JSON was expected')],
  ['malformed JSON', json, asJson('{"a":1,}'), problem(400, 'The body is not valid JSON at position 7')],
  [
    'malformed JSON, further on',
    json,
    asJson('{"long name":1,}'),
    problem(400, 'The body is not valid JSON at position 15')
  ],
  ['malformed JSON that the parser would quote', json, asJson('hunter2'), problem(400, 'The body is not valid JSON')],
  ['JSON that is not UTF-8', json, asJson(latin1('"é"')), problem(400, 'The body is not valid utf-8')],
  [
    'a compressed body',
    json,
    { body: '1', headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' } },
    problem(415, 'The content encoding "gzip" is not supported')
  ],
  ['JSON that the codec refuses', X.json(t.string), asJson('1'), problem(422, 'The body is not as expected')],

  ['text of any type', X.text(), typed('application/xml', '\ufeff\ufeffé'), ok('\ufeffé')],
  ['no text', X.text(), { method: 'GET' }, ok('')],
  ['windows-1252', X.text(), typed('text/plain; charset=Windows-1252', latin1('\x80é')), ok('€é')],
  ['Shift_JIS', X.text(), typed('text/plain; charset=shift_jis', latin1('\x82\xa0')), ok('あ')],
  [
    'Shift_JIS that is cut short',
    X.text(),
    typed('text/plain; charset=shift_jis', latin1('\x82')),
    problem(400, 'The body is not valid shift_jis')
  ],
  ['UTF-16, little-endian', X.text(), typed('text/plain; charset=utf-16', latin1('\xff\xfea\0')), ok('a')],
  ['UTF-16, big-endian', X.text(), typed('text/plain; charset=utf-16', latin1('\xfe\xff\0a')), ok('a')],
  ['UTF-16 that is not declared', X.text(), typed('text/plain', latin1('\xff\xfea\0')), ok('a')],
  ['a UTF-8 mark under another charset', X.text(), typed('text/plain; charset=latin1', '\ufeffé'), ok('é')],
  ['ASCII', X.text(), typed('text/plain; charset=ascii', 'a\x7f'), ok('a\x7f')],
  [
    'ASCII that is not',
    X.text(),
    typed('text/plain; charset=us-ascii', 'aé'),
    problem(400, 'The body is not valid us-ascii')
  ],
  [
    'ASCII that is not, by its short name',
    X.text(),
    typed('text/plain; charset=ascii', 'é'),
    problem(400, 'The body is not valid ascii')
  ],
  [
    'a charset with spaces around its equals sign',
    X.text(),
    typed('text/plain; charset = latin1', latin1('é')),
    ok('é')
  ],
  ['text that only starts like a byte-order mark', X.text(), typed('text/plain', '\uff21'), ok('\uff21')],
  [
    'UTF-16 whose bytes start like the mark of UTF-8',
    X.text(),
    typed('text/plain; charset=utf-16le', latin1('\xef\xbb\xbf\0')),
    ok('\ubbef\xbf')
  ],
  [
    'an unknown charset',
    X.text(),
    typed('text/plain; charset=klingon', 'a'),
    problem(415, 'The charset "klingon" is not known')
  ],

  [
    'urlencoded',
    form,
    typed(URLENCODED, 'a=x+y%2B%c3%A9&&b=1&b=2&b=3&c&d==%4&%65=%zz%'),
    ok({ a: 'x y+é', b: ['1', '2', '3'], c: '', d: '=%4', e: '%zz%' })
  ],
  [
    'hex digits with no percent sign, and an empty name',
    form,
    typed(URLENCODED, 'face=decade&=1'),
    ok({ face: 'decade', '': '1' })
  ],
  [
    'JSON whose own text reads as a position',
    json,
    asJson(' JSON at position 7'),
    problem(400, 'The body is not valid JSON')
  ],
  [
    'a +json type that is malformed',
    json,
    typed('/a/b+json', '1'),
    problem(415, 'Expected the content type application/json')
  ],
  [
    'an unknown charset, with the mark of UTF-16LE',
    X.text(),
    typed('text/plain; charset=not-utf-16', latin1('\xff\xfea\0')),
    problem(415, 'The charset "not-utf-16" is not known')
  ],
  [
    'an unknown charset, with the mark of UTF-16BE',
    X.text(),
    typed('text/plain; charset=not-utf-16', latin1('\xfe\xff\0a')),
    problem(415, 'The charset "not-utf-16" is not known')
  ],
  ['an empty form', form, typed(URLENCODED, ''), ok({})],
  ['urlencoded in another charset', form, typed(`${URLENCODED}; charset=ISO-8859-1`, 'a=%E9'), ok({ a: 'é' })],
  ['urlencoded that is not UTF-8', form, typed(URLENCODED, 'a=%E9'), problem(400, 'The form is not valid utf-8')],
  [
    'multipart',
    form,
    multipart(['name="a"', '\xc3\xa9'], ['name="b"', '1'], ['name="b"', '2']),
    ok({ a: 'é', b: ['1', '2'] })
  ],
  ['multipart that holds U+FFFD', form, multipart(['name="a"', '\xef\xbf\xbd']), ok({ a: '\ufffd' })],
  [
    'malformed multipart',
    form,
    typed('multipart/form-data; boundary=x', 'nonsense'),
    problem(400, 'The body is not valid multipart/form-data')
  ],
  [
    'a form of another type',
    form,
    asJson('{}'),
    problem(415, `Expected the content type ${URLENCODED} or multipart/form-data`)
  ],
  [
    'a form that the codec refuses',
    X.form(t.type({ n: NumberFromString })),
    typed(URLENCODED, 'n=x'),
    problem(422, 'The form is not as expected')
  ],

  ['a header', X.header('X-N', NumberFromString), { headers: { 'x-n': '1' } }, ok(1)],
  ['an optional header', X.header('x-n', t.union([t.string, t.undefined])), {}, ok(null)],
  ['a missing header', X.header('x-n', NumberFromString), {}, problem(400, 'The header x-n is missing')],
  [
    'a header that the codec refuses',
    X.header('x-n', NumberFromString),
    { headers: { 'x-n': '' } },
    problem(422, 'The header x-n is not as expected')
  ]
])('%s', async (_, extractor, init, expected) => {
  expect(await send(extractor, init)).toEqual(expected)
})

test.each<[string, Parameters<typeof multipart>]>([
  ['multipart with a file name that is not UTF-8', [['name="f"; filename="é"', 'a']]],
  ['multipart with bad bytes that nearly spell U+FFFD', [['name="a"', '\xc2\xbf\xbd']]],
  ['multipart with a bad byte amid U+FFFD', [['name="a"', '\xef\xbf\xbd\xef\xbf!']]],
  ['multipart with one bad byte, beside bytes that only look like U+FFFD', [['name="a"', '\xef\xbc\xbd\xff']]],
  [
    'multipart that is not UTF-8',
    [
      ['name="a"', 'é'],
      ['name="f"; filename="f"', '\xef\xbf\xbd']
    ]
  ]
])('%s', async (_, parts) => {
  expect(await send(form, multipart(...parts))).toEqual(problem(400, 'The text of the form is not valid utf-8'))
})

test.each([
  ['?n=1&n2=x', ok({ n: 1 })],
  ['?n=x', problem(422, 'The query is not as expected')],
  ['?other=1', problem(400, 'The query is missing')],
  ['', problem(400, 'The query is missing')],
  ['?n=%FF', problem(400, 'The query is not valid utf-8')]
])('the query %j', async (search, expected) => {
  expect(await send(X.query(t.strict({ n: NumberFromString })), {}, search)).toEqual(expected)
})

test('a file arrives with its name, type and bytes', async () => {
  const body = new FormData()
  body.set('title', 'Café')
  body.set('upload', new File([new Uint8Array([0, 255, 13, 10])], 'é.bin', { type: 'image/png' }))
  const describe = async ({ title, upload }: any) => [
    title,
    upload.name,
    upload.type,
    [...new Uint8Array(await upload.arrayBuffer())]
  ]
  const response = await fetch(mount(handle(form, describe, Responder.json(t.unknown))), { method: 'POST', body })
  expect(await response.json()).toEqual(['Café', 'é.bin', 'image/png', [0, 255, 13, 10]])
})

test.each<[string, X.Extractor<unknown>, RequestInit, string]>([
  ['a query', query, {}, '?__proto__=1&__proto__=2&toString=3'],
  ['urlencoded', form, typed(URLENCODED, '__proto__=1&__proto__=2&toString=3'), ''],
  ['multipart', form, multipart(['name="__proto__"', '1'], ['name="__proto__"', '2'], ['name="toString"', '3']), ''],
  ['JSON', json, asJson('{"__proto__":["1","2"],"toString":"3"}'), '']
])('__proto__ is plain data in %s', async (_, extractor, init, search) => {
  expect(JSON.stringify((await send(extractor, init, search)).body)).toBe('{"__proto__":["1","2"],"toString":"3"}')
})

test('a rejection has paths, and none of the values sent', async () => {
  const codec = t.type({
    users: t.array(
      t.intersection([t.type({ pin: withMessage(t.number, (u) => `bad pin ${u}`) }), t.type({ name: t.string })])
    ),
    odd: new t.Type('Odd', t.unknown.is, (u) => t.failure(u, []), t.identity)
  })
  expect((await send(X.json(codec), asJson('{"users":[{"pin":"hunter2"}],"odd":1}'))).body).toEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: 'The body is not as expected',
    errors: [
      { path: 'users.0.pin', detail: 'Expected number' },
      { path: 'users.0.name', detail: 'Missing: expected string' },
      { path: '', detail: 'Expected another value' }
    ]
  })
})

describe('messages', () => {
  const Pin = withMessage(t.number, () => 'A PIN is digits')
  const Card = t.type({ pin: Pin, name: t.string })

  test.each<[string, (options: X.Options) => X.Extractor<unknown>, RequestInit, string]>([
    ['json', (options) => X.json(Card, options), asJson('{"pin":"x"}'), ''],
    ['form', (options) => X.form(Card, options), typed(URLENCODED, 'pin=x'), ''],
    ['query', (options) => X.query(Card, options), {}, '?pin=x']
  ])('%s shows those of a codec where asked to', async (_, extractor, init, search) => {
    const errors = async (messages: boolean) => (await send(extractor({ messages }), init, search)).body.errors
    const missing = { path: 'name', detail: 'Missing: expected string' }
    expect(await errors(true)).toEqual([{ path: 'pin', detail: 'A PIN is digits' }, missing])
    expect(await errors(false)).toEqual([{ path: 'pin', detail: 'Expected number' }, missing])
  })

  test('and so does header', async () => {
    expect((await send(X.header('pin', Pin, { messages: true }), { headers: { pin: 'x' } })).body.errors).toEqual([
      { path: 'pin', detail: 'A PIN is digits' }
    ])
  })
})

test('the refusal of a compressed body says which encoding is taken', async () => {
  const init = { method: 'POST', body: '1', headers: { 'content-type': 'application/json', 'content-encoding': 'br' } }
  const { status, headers } = await fetch(mount(handle(X.either(form, json), String, Responder.text())), init)
  expect([status, headers.get('accept-encoding')]).toEqual([415, 'identity'])
})

test('urlencoded is read as URLSearchParams reads it, or refused where that garbles it', async () => {
  const unit = fc.constantFrom(...'a b & & = = + % %0 %00 \0 %26 %3d %2B %C3 %A9 %c3%a9 é 😀 %F0%9F%98%80'.split(' '))
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 12 }), async (body) => {
      // Node misreads a stray percent sign beside a character that isn't ASCII.
      const entries = [...new URLSearchParams(body.replace(/[é😀]/gu, encodeURIComponent))]
      const valuesOf = (name: string) => entries.filter(([key]) => key === name).map(([, value]) => value)
      const fields = entries.map(([name, value]) => [name, valuesOf(name).length > 1 ? valuesOf(name) : value])
      expect(await form(new Request('http://localhost/', { method: 'POST', ...typed(URLENCODED, body) }))()).toEqual(
        entries.join().includes('\ufffd')
          ? E.left(expect.objectContaining({ message: 'The form is not valid utf-8' }))
          : E.right(Object.fromEntries(fields))
      )
    }),
    { numRuns: 500 }
  )
})
