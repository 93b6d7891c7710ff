// Multipart forms as each kind of client writes them, through a real server.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as t from 'io-ts'
import * as X from '../../src/http/Extractor'
import { latin1, ok, problem, typed, useServer } from '../support/server'

const { send } = useServer()

const file = (name: string, content = 'x', type = 'text/plain') => ({ name, type, content })
const shown = async (value: string | File) =>
  typeof value === 'string'
    ? value
    : file(value.name, Buffer.from(await value.arrayBuffer()).toString('latin1'), value.type)
const showAll = async (fields: Record<string, any>) =>
  Object.fromEntries(await Promise.all(Object.entries(fields).map(async ([name, value]) => [name, await shown(value)])))
const form = RTE.flatMapTask(X.form(t.UnknownRecord), (fields) => () => showAll(fields))

const utf8 = (text: string) => Buffer.from(text).toString('latin1')
const part = (parameters: string, content = 'x', ...headers: Array<string>) =>
  ['--Xy', `Content-Disposition: form-data${parameters}`, ...headers, '', content, ''].join('\r\n')
const END = '--Xy--\r\n'
const post = (body: string, parameters = 'boundary=Xy') =>
  send(form, typed(`multipart/form-data; ${parameters}`, latin1(body)))
const malformed = problem(400, 'The body is not valid multipart/form-data')
const garbled = problem(400, 'The text of the form is not valid utf-8')

test.each<[string, unknown]>([
  ['; name=a', { a: 'x' }],
  [';name="a"', { a: 'x' }],
  [' ;\tNAME = "a" ; Filename = b c ;', { a: file('b c') }],
  ['; filename="b";name="a"', { a: file('b') }],
  ['; name=a[0]; size=1', { 'a[0]': 'x' }],
  ['; name=""', { '': 'x' }],
  ['; name="a;b=c"; filename=""', { 'a;b=c': file('') }],
  ['; name="é\t中"; filename="😀"', { 'é\t中': file('😀') }],
  ['; name="%22a%0D%0a"; filename="%22%20100%"', { '"a\r\n': file('"%20100%') }],
  ['; name="a"; filename="say \\"hi\\".txt"', { a: file('say "hi".txt') }],
  ['; name = a ;filename= "\\"; \\\\ \\c" ;size=1', { a: file('"; \\ \\c') }],
  ['; name="a\\"; filename="\\\\host\\dir\\"', { 'a\\': file('\\\\host\\dir\\') }],
  [';size=12;filename = "bc\\" ; name=ab', { ab: file('bc\\') }],
  ["; name=a; filename*=UTF-8''%E2%82%AC%2522+'", { a: file("€%22+'") }],
  ["; name=a; filename*=utf-8'en'%C3%A9; filename=e", { a: file('é') }],
  ["; name=a; filename*=ISO-8859-1'en'%A3", { a: file('£') }],
  ["; name=a; filename*=utf-8''%EF%BF%BD", { a: file('\ufffd') }],
  ['; name="a"; filename*="b"', { a: file('b') }],
  ["; name=a; filename=b; filename*='c'd'", { a: file('b') }],
  ['; name="=?utf-8?B?w6k=?="; filename="=?UTF-8?b?Y2Fmw6lzIQ==?="', { é: file('cafés!') }],
  ['; name="=?utf-8?B?5Lit?="', { 中: 'x' }],
  ['; name="=?utf-8?B?6Q==?="; filename="=?utf-8?B?6?="', { '=?utf-8?B?6Q==?=': file('=?utf-8?B?6?=') }],
  ['; name="a=?utf-8?B?w6k=?="; filename="=?utf-8?B?w6k=?=a"', { 'a=?utf-8?B?w6k=?=': file('=?utf-8?B?w6k=?=a') }],
  ['; name="\ufffd"', { '\ufffd': 'x' }]
])('form-data%s', async (parameters, expected) => {
  expect(await post(part(utf8(parameters)) + END)).toEqual(ok(expected))
})

test.each<[string, string, unknown]>([
  ['a preamble and an epilogue', `This is MIME.\r\n${part('; name=a')}${END}The end\r\nX y`, ok({ a: 'x' })],
  ['no line break at the end', `${part('; name=a')}--Xy--`, ok({ a: 'x' })],
  ['no parts', END, ok({})],
  ['an empty value', part('; name=a', '') + END, ok({ a: '' })],
  ['the boundary inside a line', part('; name=a', 'x--Xy') + END, ok({ a: 'x--Xy' })],
  ['headers in any case', '--Xy\r\ncontent-disposition:Form-Data; name=a\r\n\r\nx\r\n' + END, ok({ a: 'x' })],
  ['a header twice', part('; name=a', 'x', 'Content-Disposition: form-data; name=b') + END, ok({ b: 'x' })],
  [
    'bytes and no file name',
    part('; name=a', 'x', 'Content-Type: application/octet-stream') + END,
    ok({ a: file('', 'x', 'application/octet-stream') })
  ],
  [
    'a file with a charset',
    part('; name=a; filename=b', '\xe9', 'Content-Type: text/csv; charset=latin1 ') + END,
    ok({ a: file('b', '\xe9', 'text/csv; charset=latin1') })
  ],
  [
    'a Latin-1 file name beside filename*',
    part(`; name=a; filename="é"; filename*=utf-8''%C3%A9`) + END,
    ok({ a: file('é') })
  ],
  ['a name that is not UTF-8', part('; name=b') + part('; name="é"') + END, garbled],
  ['such a name beside U+FFFD', part('; name="é"', utf8('\ufffd')) + END, garbled],
  [
    'such a name beside bytes that are nearly U+FFFD',
    part('; name="\xef\xbf!\xef!\xbd!\xbf\xbd"; filename=b', '') + END,
    garbled
  ],
  [
    'a filename* that is not UTF-8',
    part("; name=a; filename*=utf-8''%E9") + END,
    problem(400, 'The name of a file is not valid utf-8')
  ],
  [
    'the same with a language',
    part("; name=a; filename*=UTF-8'en'%E9") + END,
    problem(400, 'The name of a file is not valid utf-8')
  ],
  ['no end', part('; name=a'), malformed],
  ['no end after a boundary', `${part('; name=a')}--Xy\r\n`, malformed],
  ['a part after the end', part('; name=a') + END + part('; name=b') + END, malformed],
  ['headers that never end', `--Xy\r\nContent-Disposition: form-data; name=a\r\nx\r\n${END}`, malformed],
  [
    'the same before a part',
    `--Xy\r\nContent-Disposition: form-data; name=a\r\nx\r\n${part('; name=b')}${END}`,
    malformed
  ],
  ['no disposition', `--Xy\r\nContent-Type: text/plain\r\n\r\nx\r\n${END}`, malformed],
  ['another disposition', `--Xy\r\nContent-Disposition: not-form-data; name=a\r\n\r\nx\r\n${END}`, malformed],
  ['no name', part('; filename = a') + END, malformed],
  ['a quote that never ends', part('; name=a; filename= "b') + END, malformed],
  ['text after a quote', part('; name="a"b') + END, malformed]
])('a form with %s', async (_, body, expected) => {
  expect(await post(body)).toEqual(expected)
})

test.each([
  ['charset=UTF-8;Boundary="Xy"', 'Xy'],
  ['boundary="a, b;\\"c"', 'a, b;"c'],
  ['boundary==_a/b? ; charset=utf-8', '=_a/b?'],
  ['boundary=old, multipart/form-data; boundary=Xy', 'Xy']
])('the parameters %s', async (parameters, boundary) => {
  expect(await post((part('; name=a') + END).replace(/Xy/g, boundary), parameters)).toEqual(ok({ a: 'x' }))
})

test('no boundary', async () => {
  expect(await post(END, '')).toEqual(problem(400, 'The content type multipart/form-data needs a boundary'))
})

test.each<[string, string, unknown]>([
  ['ISO-8859-1', '\xe9', ok({ a: 'é' })],
  ['ISO-8859-1', utf8('é'), ok({ a: 'é' })],
  ['US-ASCII', utf8('é'), ok({ a: 'é' })],
  ['GBK', '\xd2\xbb', ok({ a: '一' })],
  ['UTF-16LE', 'a\0', ok({ a: 'a' })],
  ['UTF-16', '\xfe\xff\0a', ok({ a: 'a' })],
  ['UTF-8', utf8('\ufeffa'), ok({ a: 'a' })],
  ['UTF-8', '\xe9', garbled],
  ['cp850', 'a', ok({ a: 'a' })],
  ['cp850', '\x82', problem(415, 'The charset "cp850" is not known')],
  ['UTF-7', '+AOk-', problem(415, 'The charset "utf-7" is not known')]
])('a part in %s: %j', async (charset, content, expected) => {
  const body = part('; name=a', content, `Content-Type: text/plain; charset=${charset}`) + END
  expect(await post(body, 'boundary=Xy; charset=koi8-r')).toEqual(expected)
})

test.each([
  ['windows-1251', '\xe9', 'й'],
  ['windows-1251', utf8('é\0'), 'é\0'],
  ['utf-16', 'ab', 'ab'],
  ['utf-16', 'a\0', 'a']
])('a form labelled %s, with a part that is not: %j', async (charset, content, a) => {
  expect(await post(part('; name=a', content) + END, `boundary=Xy; charset=${charset}`)).toEqual(ok({ a }))
})

test.each([
  ['GBK', '\xd2\xbb', '一'],
  ['UTF-16', 'ab', 'ab'],
  ['utf-7', 'ab', 'ab']
])('a form whose _charset_ is %s', async (_charset_, content, a) => {
  expect(await post(part('; name=a', content) + part('; name=_charset_', _charset_) + END)).toEqual(
    ok({ a, _charset_ })
  )
})

test.each<[string, string, unknown]>([
  ['base64', '+/8=\r\n-_8', ok({ a: file('b', '\xfb\xff\xfb\xff') })],
  ['BASE64', 'YW\r\nJj', ok({ a: file('b', 'abc') })],
  ['base64', 'a!', problem(400, 'A part of the form is not valid base64')],
  ['quoted-printable', '=E9=3d=\r\na= \r\n\r\nface=', ok({ a: file('b', '\xe9=a\r\nface=') })],
  ['quoted-printable', '\xe9', problem(400, 'A part of the form is not valid quoted-printable')],
  ['binary', '=E9\xe9', ok({ a: file('b', '=E9\xe9') })]
])('a part in the transfer encoding %s: %j', async (encoding, content, expected) => {
  expect(await post(part('; name=a; filename=b', content, `Content-Transfer-Encoding: ${encoding}`) + END)).toEqual(
    expected
  )
})

describe('maxBytes is the only limit', () => {
  test('on the size of a field', async () => {
    const a = 'x'.repeat(1_500_000)
    expect((await post(part('; name=a', a) + END)).body.a === a).toBe(true)
  })

  test('on the number of parts', async () => {
    const parts = Array.from({ length: 2000 }, (_, i) => part(`; name=${i}`))
    expect(Object.keys((await post(parts.join('') + END)).body)).toHaveLength(2000)
  })

  test('on the size of a name', async () => {
    const name = 'n'.repeat(20_000)
    const upload = part('; name="f"; filename="b"', '\xff', 'Content-Type: image/png')
    expect(await post(part(`; name="${name}"`, utf8('é')) + upload + END, 'boundary=Xy; charset=latin1')).toEqual(
      ok({ [name]: 'é', f: file('b', '\xff', 'image/png') })
    )
    expect(await post(part(`; name="${name}"`, '\xe9') + END)).toEqual(garbled)
  })
})

test('whatever FormData writes is read back', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab "\\;=%\'é😀\t\x01\x7f\ufffd', '\r\n', '--'), minLength: 1 })
  const bytes = fc.uint8Array().map((bytes) => Buffer.from(bytes))
  const value = fc.oneof(
    name,
    fc.tuple(bytes, name).map(([bytes, name]) => new File([bytes], name, { type: 'a/b' }))
  )
  await fc.assert(
    fc.asyncProperty(fc.dictionary(name, value, { maxKeys: 3 }), async (fields) => {
      const body = new FormData()
      for (const [name, value] of Object.entries(fields)) body.append(name, value)
      const request = new Request('http://localhost/', { method: 'POST', body })
      expect(await form(request)()).toEqual(E.right(await showAll(fields)))
    })
  )
})

test('several files in one part are refused, unless that part is a file itself', async () => {
  const type = 'Content-Type: multipart/mixed; boundary=in'
  expect(await post(part('; name=a', '--in--', type) + END)).toEqual(
    problem(415, 'A part of the form is multipart/mixed; send each file as a part of its own')
  )
  expect((await post(part('; name=a; filename=mail', '--in--', type) + END)).status).toBe(200)
})

test.each(['\xef\xbf\xbc', '\xef\xbe\xbd', '\xee\xbf\xbd'])(
  "a name that isn't UTF-8 is refused, though the text has bytes like those of U+FFFD: %#",
  async (text) => {
    expect(await post(part('; name="\xff"', '') + END + text)).toEqual(garbled)
  }
)

test('a field whose name has a control character is text in UTF-8, whatever the charset of the form', async () => {
  const body = part('; name="_charset_"', 'iso-8859-2') + part('; name="a\x01"', utf8('é')) + END
  expect(await post(body)).toEqual(ok({ _charset_: 'iso-8859-2', 'a\x01': 'é' }))
})

test.each([
  'application/octet-stream; charset=latin1',
  'image/png',
  'audio/ogg',
  'video/mp4',
  'font/woff2',
  'application/pdf',
  'application/zip',
  'application/gzip'
])('a part of the type %s is a file, though it has no file name', async (type) => {
  expect(await post(part('; name=a', '\xff\xfeAB', `Content-Type: ${type}`) + END)).toEqual(
    ok({ a: file('', '\xff\xfeAB', type) })
  )
})

test.each([
  'application/json',
  'image/svg+xml',
  'text/csv',
  'x-image/png',
  'application/zip+json',
  'x-application/pdf',
  ''
])('a part of the type %j with no file name is text', async (type) => {
  expect(await post(part('; name=a', 'x', `Content-Type: ${type}`) + END)).toEqual(ok({ a: 'x' }))
})

test.each<[string, string, unknown]>([
  [
    'spaces after a boundary',
    (part('; name=a') + part('; name=b') + END).replace(/\r\nC/g, ' \t \r\nC'),
    { a: 'x', b: 'x' }
  ],
  ['spaces after the closing one', `${part('; name=a')}--Xy-- \t\r\n`, { a: 'x' }],
  ['a byte-order mark', utf8('\ufeff') + part('; name=a') + END, { a: 'x' }],
  ['a blank first line', `\r\n${part('; name=a')}${END}`, { a: 'x' }],
  ['a folded header', part(';\r\n\tname="a\r\n b"') + END, { 'a b': 'x' }],
  ['no blank line in an empty part', `--Xy\r\nContent-Disposition: form-data; name=a\r\n\r\n${END}`, { a: '' }],
  ['bare LFs in a value', part('; name=a', '\n\n--Xyz\n--X\r') + END, { a: '\n\n--Xyz\n--X\r' }],
  ['many headers', part('; name=a', 'x', ...Array(200).fill('X-A: b')) + END, { a: 'x' }],
  ['a filename* in Latin-1', part("; name=a; filename*=iso-8859-1''%A3.txt") + END, { a: file('£.txt') }],
  [
    'a header in Latin-1 beside names in UTF-8',
    part(utf8("; name=à; filename*=utf-8''à"), 'x', 'X-A: \x80') + END,
    { à: file('à') }
  ],
  [
    'names in the charset of _charset_',
    part('; name="\xe9"; filename="\x80"') + part('; name=_charset_', 'windows-1252') + END,
    { é: file('€'), _charset_: 'windows-1252' }
  ]
])('a form with %s is read', async (_, body, fields) => {
  expect(await post(body)).toEqual(ok(fields))
})

describe('the cause', () => {
  const [a, b] = [part('; name=a'), part('; name=b')]
  const NO_NAME = 'part 2 has no name, as in Content-Disposition: form-data; name="a"'

  test.each([
    ['it has no closing boundary', a + b],
    ['it has no closing boundary', `${a}--Xy`],
    ['it has no closing boundary', `${a}--Xy\r\n`],
    ['no part starts with the boundary of its content type', (a + END).replace(/Xy/g, 'Z')],
    ['a boundary comes after the closing one', a + END + b + END],
    ['a boundary has other text after it on its line', a + b.replace('Xy', 'Xy z') + END],
    ['part 2 has no headers', `${a}--Xy\r\n\r\nx\r\n${END}`],
    ['part 2 has no blank line after its headers', a + b.replace('\r\n\r\n', '\r\n') + END],
    ['part 2 has no blank line after its headers', `${a}--Xy\r\n${END}`],
    ['part 2 has a line among its headers that is no header', a + part('; name=b', 'x', 'a b: c') + END],
    ['part 1 has a line among its headers that is no header', part('; name=b', 'x', 'ab') + END],
    [NO_NAME, a + part('') + END],
    [NO_NAME, a + part('; filename="b"') + END]
  ])('is that %s %#', async (why, body) => {
    expect((await post(body)).body).toMatchObject({
      status: 400,
      errors: [{ path: '', detail: `The body is not valid multipart/form-data: ${why}` }]
    })
  })

  test('is a bare LF, whichever line ends in one', async () => {
    const lines = (a + b + END).split('\r\n')
    const mixed = lines.slice(0, -2).map((_, at) => lines.map((line, i) => line + (i === at ? '\n' : '\r\n')).join(''))
    for (const body of [lines.join('\n'), ...mixed])
      expect(await post(body)).toEqual(
        problem(400, 'The body is not valid multipart/form-data: a line ends in a bare LF, where CRLF is required')
      )
  })

  test.each([
    [part('; name="b%22"', '\xe9'), 'b"', 'The text of the form is not valid utf-8'],
    [part('; name=b; filename="\xe9"'), 'b', 'The text of the form is not valid utf-8'],
    [part('; name=b', '!', 'Content-Transfer-Encoding: base64'), 'b', 'A part of the form is not valid base64'],
    [part('; name="\xe9"'), '', 'The text of the form is not valid utf-8: see the name of part 2']
  ])('names the part that is at fault: %j', async (faulty, path, detail) => {
    expect((await post(a + faulty + a + END)).body.errors).toEqual([{ path, detail }])
  })
})

describe('forms as any client may write them', () => {
  const padding = fc.constantFrom('', ' ', '\t ')
  const content = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\r\n', '--', '--X', '\xff', '\0') })
  const written = fc
    .tuple(fc.array(fc.tuple(padding, content, fc.boolean()), { maxLength: 4 }), fc.constantFrom('', 'Hello\r\n'))
    .map(([parts, preamble]) => ({
      body: `${preamble}${parts
        .map(([padding, content, isNamed], i) =>
          part(
            `; name=${i}${isNamed ? '; filename=f' : ''}`,
            content,
            'Content-Type: application/octet-stream'
          ).replace('Xy', `Xy${padding}`)
        )
        .join('')}--Xy--`,
      fields: { ...parts.map(([, content, isNamed]) => file(isNamed ? 'f' : '', content, 'application/octet-stream')) }
    }))
  const read = (body: string) =>
    form(
      new Request('http://localhost/', { method: 'POST', ...typed('multipart/form-data; boundary=Xy', latin1(body)) })
    )()

  test('are read whole, and refused wherever they are cut short', async () => {
    await fc.assert(
      fc.asyncProperty(written, fc.nat(), async ({ body, fields }, at) => {
        expect(await read(body)).toEqual(E.right(fields))
        expect(await read(body.slice(0, at % body.length))).toMatchObject({ left: { status: 400 } })
      }),
      { numRuns: 300 }
    )
  })
})
