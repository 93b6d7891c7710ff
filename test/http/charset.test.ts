// Which charset a body is read in, through a real server.
import * as t from 'io-ts'
import { request } from 'node:http'
import { json as jsonOf } from 'node:stream/consumers'
import * as X from '../../src/http/Extractor'
import { latin1, ok, problem, typed, URLENCODED, useServer } from '../support/server'

const { echo, send } = useServer()
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const utf16be = (text: string) => utf16le(text).swap16()
const labelled = (type: string, charset: string, body: unknown) =>
  typed(charset === '' ? type : `${type}; charset=${charset}`, body)
const unknown = (charset: string) => problem(415, `The charset "${charset}" is not known`)
const unreadable = (charset: string) =>
  problem(415, `The body has bytes that this server cannot read as ${charset}; send UTF-8`)

test.each<[string, string, unknown, unknown]>([
  ['UTF-8', 'ISO-8859-1', '"José"', ok('José')],
  ['UTF-8', 'us-ascii', '"José"', ok('José')],
  ['UTF-8', 'shift_jis', '"José"', ok('José')],
  ['UTF-8', 'klingon', '"José"', ok('José')],
  ['Latin-1', 'ISO-8859-1', latin1('"José"'), ok('José')],
  ['Latin-1', 'us-ascii', latin1('"José"'), problem(400, 'The body is not valid us-ascii')],
  ['Latin-1', 'klingon', latin1('"José"'), unknown('klingon')],
  ['UTF-16LE', 'utf-16', utf16le('"a"'), ok('a')],
  ['UTF-16LE', 'unicode', utf16le('"a"'), ok('a')],
  ['UTF-16LE', 'utf16', utf16le('"a"'), unknown('utf16')],
  ['UTF-16BE', 'utf-16be', utf16be('"a"'), ok('a')],
  ['marked UTF-16LE', '', utf16le('\ufeff"é"'), ok('é')],
  ['marked UTF-16BE', 'ISO-8859-1', utf16be('\ufeff"é"'), ok('é')],
  ['UTF-32', 'utf-32', latin1('1\0\0\0'), unknown('utf-32')],
  ['ISO-2022-JP', 'iso-2022-jp', '"\x1b$B$+\x1b(B"', ok('か')]
])('JSON in %s, labelled %j', async (_, charset, body, expected) => {
  expect(await send(X.json(t.unknown), labelled('application/json', charset, body))).toEqual(expected)
})

test.each(['', 'utf-8', 'unicode', 'ucs-2', 'unicodeFFFE', 'utf-16le', 'utf-16be'])(
  'a UTF-16 mark says how text labelled %j is read',
  async (charset) => {
    for (const encode of [utf16le, utf16be])
      expect(await send(X.text(), labelled('text/plain', charset, encode('\ufeff中')))).toEqual(ok('中'))
  }
)

test.each<[string, string, unknown]>([
  ['latin1', 'c3a9', ok('Ã©')],
  ['latin1', 'fffe6100', ok('a')],
  ['windows-1251', 'fffe', ok('яю')],
  ['', 'fffe000061000000', unknown('utf-32le')],
  ['utf-16le', 'fffe0000', ok('\0')],
  ['', 'fffe61', problem(400, 'The body is not valid utf-16le')],
  ['euc-kr', 'b0a1', ok('가')],
  ['big5', 'a440', ok('一')],
  ['euc-jp', 'a4a2', ok('あ')],
  ['windows-874', 'a1', ok('ก')],
  ['gb2312', 'a2e3d2bb', ok('€一')],
  ['shift_jis', '1a1c7f41', ok('\x1a\x1c\x7fA')],
  ['ibm866', '1a1c7f80', ok('\x1a\x1c\x7fА')],
  ['shift_jis', 'f040', ok('\ue000')]
])('text labelled %j with the bytes %s', async (charset, hex, expected) => {
  expect(await send(X.text(), labelled('text/plain', charset, Buffer.from(hex, 'hex')))).toEqual(expected)
})

// The platform's tables decide which: those of Node 20 lack these characters.
test.each<[string, string, unknown]>([
  ['euc-kr', '8c63', ok('똠')],
  ['ks_c_5601-1987', '8141', ok('갂')],
  ['big5', '874a', ok('\u{27cc5}')],
  ['euc-kr', 'c9a1', problem(400, 'The body is not valid euc-kr')],
  ['big5', '80', problem(400, 'The body is not valid big5')],
  ['euc-jp', '80', problem(400, 'The body is not valid euc-jp')],
  ['windows-874', 'db', problem(400, 'The body is not valid windows-874')]
])('%s with the bytes %s is read by the Encoding Standard, or refused by name', async (charset, hex, standard) => {
  expect([standard, unreadable(charset)]).toContainEqual(
    await send(X.text(), labelled('text/plain', charset, Buffer.from(hex, 'hex')))
  )
})

test.each<[string, string, unknown, unknown]>([
  ['ASCII', 'utf-16', 'a=bc', problem(415, 'A form in utf-16 needs a byte-order mark; send UTF-8')],
  ['UTF-16', 'unicode', utf16le('a=b'), problem(415, 'A form in unicode needs a byte-order mark; send UTF-8')],
  ['nothing', 'utf-16', '', ok({})],
  ['marked UTF-16', 'utf-16', utf16be('\ufeffa=%C3%A9&b=☦'), ok({ a: 'é', b: '☦' })],
  ['marked UTF-16', '', utf16le('\ufeffa=é'), ok({ a: 'é' })],
  ['marked UTF-16 that is cut short', '', latin1('\xff\xfea'), problem(400, 'The form is not valid utf-16le')],
  ['marked UTF-16 with a bad escape', '', utf16le('\ufeffa=%E9'), problem(400, 'The form is not valid utf-8')],
  ['marked UTF-8', '', '\ufeffa=é', ok({ a: 'é' })],
  ['Shift_JIS', 'shift_jis', '%82%A0=%83%5C&b=%00', ok({ あ: 'ソ', b: '\0' })],
  ['Shift_JIS that is cut short', 'shift_jis', 'a=%83&b', problem(400, 'The form is not valid shift_jis')],
  ['ISO-2022-JP', 'iso-2022-jp', 'a=%1B%24B%24%26%1B%28B&b=%1B%24B%24%3D%1B%28B', ok({ a: 'う', b: 'そ' })]
])('a form in %s, labelled %j', async (_, charset, body, expected) => {
  expect(await send(X.form(t.unknown), labelled(URLENCODED, charset, body))).toEqual(expected)
})

describe('the field _charset_', () => {
  const form = X.form(t.unknown)

  test.each([
    ['_charset_=windows-1252&a=%E9', 'é'],
    ['a=%E9&_charset_=WINDOWS%2D1251', 'й'],
    ['x_charset_=koi8-r&_charset_=windows-1251&a=%E9', 'й'],
    ['_charset_=GBK&a=%D2%BB', '一'],
    ['_charset_=windows-1252&a=%C3%A9', 'é'],
    ['_charset_=GBK&a=%E4%B8%AD', '中'],
    ['_charset_=UTF-16&a=bc', 'bc'],
    ['_charset_=klingon&a=%C3%A9', 'é'],
    ['_charset_=&a=%C3%A9', 'é']
  ])('says how a form or a query is read: %s', async (body, a) => {
    expect((await send(form, typed(URLENCODED, body))).body.a).toBe(a)
    expect((await send(X.query(t.unknown), {}, `?${body}`)).body.a).toBe(a)
  })

  test('comes after a label and a byte-order mark', async () => {
    const body = '_charset_=GBK&a=%D2%BB'
    expect((await send(form, labelled(URLENCODED, 'utf-8', body))).body.a).toBe('һ')
    expect((await send(form, typed(URLENCODED, `\ufeffb=&${body}`))).body.a).toBe('һ')
  })

  test('is named where the bytes are not valid in it', async () => {
    expect((await send(form, typed(URLENCODED, '_charset_=shift_jis&a=%83'))).body.errors).toEqual([
      { path: 'a', detail: 'The form is not valid shift_jis' }
    ])
  })
})

test.each([
  ['a=%E9', 'a'],
  ['a=1&b=2&%C3%A9=%E9&d=%E9&e=5', 'é'],
  ['long+name=%E9&b=%E9', 'long name'],
  ['a=1&b=2&c=3&d=%E9', 'd'],
  ['a=%EF%BF%BD&b=%E9', 'b'],
  ['a=1&%E9', '']
])('the cause for %s is at the first field that is invalid', async (body, path) => {
  expect((await send(X.form(t.unknown), typed(URLENCODED, body))).body.errors).toEqual([
    { path, detail: 'The form is not valid utf-8' }
  ])
})

describe('a content type that is given more than once', () => {
  const post = (extractor: X.Extractor<unknown>, types: Array<string>, body: Buffer) =>
    new Promise((resolve) =>
      request(echo(extractor), { method: 'POST' }, (response) => resolve(jsonOf(response)))
        .setHeader('content-type', types)
        .end(body)
    )

  test.each([
    [['application/json', 'application/json'], 1],
    [['text/plain', 'application/json'], 1],
    [['text/plain; charset=utf-16', 'application/json'], 1],
    [['application/json', '*/*', 'nonsense', '', 'a b/c', 'a/b c'], 1],
    [['application/json; note="\\",text/plain;"'], 1],
    [['application/json', 'text/plain'], expect.objectContaining({ status: 415 })]
  ])('is the last valid one of %j', async (types, expected) => {
    expect(await post(X.json(t.number), types, latin1('1'))).toEqual(expected)
  })

  test.each([
    [['text/plain; charset=latin1', 'text/plain'], 'é'],
    [['text/plain; charset=latin1', 'text/plain; charset=cp1251'], 'й'],
    [['text/plain; charset=latin1', 'text/plain; charset=cp1251', 'text/plain'], 'é'],
    [['text/plain; charset=latin1', 'text/plain; charset=""'], 'é'],
    [['text; charset="lat\\in1"'], 'é']
  ])('has the charset that Fetch gives %j', async (types, expected) => {
    expect(await post(X.text(), types, latin1('é'))).toEqual(expected)
  })
})
