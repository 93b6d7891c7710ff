import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as path from 'node:path'
import { commandFor, failed, printed, root, runExample, useFolders } from '../support/examples'

const folderOf = useFolders()
const filesOf = (before: unknown, after: unknown) => {
  const folder = folderOf({ before, after })
  return ['before', 'after'].map((name) => path.join(folder, name))
}
const many = (count: number) =>
  Array.from({ length: count }, (_, id) => `{"id":${id},"name":"é${'x'.repeat(80)}"}\n`).join('')

test('the pair that it ships', () => {
  expect(runExample('reconcile')).toEqual(
    printed(
      '{"change":"removed","before":{"id":2,"name":"nut","stock":75}}',
      '{"change":"changed","before":{"id":3,"name":"rondelle élastique","stock":12},"after":{"id":3,"name":"rondelle élastique","stock":9}}',
      '{"change":"added","after":{"id":4,"name":"screw","stock":200}}'
    )
  )
})

test('a byte-order mark, CRLF, blank lines, UTF-16 and another key', () => {
  const text = '\ufeff{"sku":"a"}\r\n\r\n  \r\n{"sku":"é"}'
  expect(
    runExample('reconcile', [...filesOf(text, Buffer.from(`${text}\n{"sku":"é"}`, 'utf16le')), '--key', 'sku'])
  ).toEqual(printed('{"change":"added","after":{"sku":"é"}}'))
})

test('numbers too long for a double still differ, and are quoted as written', () => {
  const [before, after] = ['{"id":1,"n":9007199254740992}', '{"id":1,"n":9007199254740993}']
  expect(runExample('reconcile', filesOf(before, after))).toEqual(
    printed(`{"change":"changed","before":${before},"after":${after}}`)
  )
})

test.each(
  [
    ['{"id":1}\n\n{"id":', '3: not valid JSON: a line must hold one whole record and end in LF or CRLF'],
    ['{"id":1}\n\n{"id":0}', '3: not sorted by "id": 0 comes after 1'],
    ['{"id":1}\nnull', '2: no string or number under "id": name the key with --key'],
    ['{"id":9007199254740993}', '1: "id" is too large to compare exactly: write it as a string'],
    [Buffer.from('{"id":1}\n{"id":"é"}\n', 'latin1'), '2: not valid utf-8'],
    ['['.repeat(5e6), '1: longer than 4000000 characters']
  ].map(([content, problem]) => ({ content, problem }))
)('stops with the file and the line: $problem', ({ content, problem }) => {
  const files = filesOf('{"id":1}', content)
  expect(runExample('reconcile', files)).toEqual(failed(`${files[1]}:${problem}`))
})

test('a missing file or a folder is one line', () => {
  expect(runExample('reconcile', ['nowhere', 'nowhere'])).toEqual(
    failed("ENOENT: no such file or directory, stat 'nowhere'")
  )
  expect(runExample('reconcile', ['docs', 'docs'])).toEqual(failed('docs is a folder'))
})

test('with a reader that lags, input and output larger than the heap go through', async () => {
  const child = spawn(
    process.execPath,
    ['--max-old-space-size=32', ...commandFor('reconcile'), ...filesOf(many(400_000), '')],
    { cwd: root }
  )
  const closed = once(child, 'close')
  await once(child.stdout, 'readable')
  await new Promise((resolve) => setTimeout(resolve, 1500))
  let lines = 0
  for await (const chunk of child.stdout) lines += String(chunk).split('\n').length - 1
  expect([lines, await closed]).toEqual([400_000, [0, null]])
})
