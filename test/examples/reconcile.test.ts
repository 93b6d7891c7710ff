import fc from 'fast-check'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import * as path from 'node:path'
import { commandFor, failed, printed, root, runExample, useFolders } from '../support/examples'

const folderOf = useFolders()
const filesOf = (before: unknown, after: unknown) => {
  const folder = folderOf({ before, after })
  return ['before', 'after'].map((name) => path.join(folder, name))
}
const lines = (...records: Array<unknown>) => records.map((record) => JSON.stringify(record)).join('\n')
const changesOf = (before: string, after: string, ...args: Array<string>) => {
  const { status, stdout, stderr } = runExample('reconcile', [...filesOf(before, after), ...args])
  expect([status, stderr]).toEqual([0, ''])
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => Object.values(JSON.parse(line)))
}
const IS_ARRAY = 'a JSON array, where each line must hold one record: convert it with `jq -c ".[]"`'
const nested = (depth: number, inner = '') => '['.repeat(depth) + inner + ']'.repeat(depth)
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

test('a value counts, not how it is written', () => {
  const pairs = [
    ['3.3333333333333335e-05', '0.000033333333333333335'],
    ['1.5', '1.5000000000000000'],
    ['1e400', '10E+399'],
    ['[0,100,"é"]', '[-0.0, 1e2, "\\u00e9"]'],
    ['{"a":1,"b":2}', '{"b":2,"a":0,"a":1.0000000000000000}']
  ]
  const [before, after] = [0, 1].map((side) => pairs.map((pair, id) => `{"id":${id},"n":${pair[side]}}`).join('\n'))
  expect(changesOf(before, after)).toEqual([])
})

test('values that look alike differ', () => {
  const pairs = [
    ['0.1', '0.10000000000000001'],
    ['1e400', '1e401'],
    ['0', '1e-400'],
    ['1', '-1'],
    ['1', '"1e0"'],
    ['[]', '{}'],
    ['[1,2]', '[2,1]'],
    ['{"__proto__":1}', '{"__proto__":1.0000000000000001}'],
    ['1.0000000000000000', '{"isLosslessNumber":true,"value":"1.0000000000000000"}']
  ]
  const [before, after] = [0, 1].map((side) => pairs.map((pair, id) => `{"id":${id},"n":${pair[side]}}`).join('\n'))
  expect(changesOf(before, after).map(([change]) => change)).toEqual(pairs.map(() => 'changed'))
})

test('each --key counts', () => {
  const [a, b, c] = [
    { shop: 1, sku: 'b' },
    { shop: 2, sku: 'b' },
    { shop: 10, sku: 'a' }
  ]
  expect(changesOf(lines(a, c), lines(b, c), '--key', 'shop', '--key', 'sku')).toEqual([
    ['removed', a],
    ['added', b]
  ])
})

test('ids of 19 digits are compared exactly, and numbers come before strings', () => {
  const [a, b] = ['{"id":1234567890123456788}', '{"id":1234567890123456789}']
  expect(
    runExample('reconcile', filesOf(`{"id":9}\n${a}\n${b}\n{"id":""}`, `{"id":9.0000000000000000}\n${b}\n{"id":""}`))
  ).toEqual(printed(`{"change":"removed","before":${a}}`))
})

test('ids that are less than 1 apart differ', () => {
  expect(changesOf('{"id":1.1}', '{"id":1.2}')).toEqual([
    ['removed', { id: 1.1 }],
    ['added', { id: 1.2 }]
  ])
})

test('random ids pair by their value, whether or not they are written with many digits', () => {
  const ids = fc.uniqueArray(fc.integer({ min: -300, max: 300 }), { minLength: 200, maxLength: 300 })
  const [before, after] = fc.sample(ids, 2).map((ids) => ids.sort((a, b) => a - b).map((id) => id / 100))
  const written = (ids: Array<number>) =>
    ids.map((id, i) => `{"id":${id.toFixed(2)}${'0'.repeat(i % 3 ? 0 : 16)}}`).join('\n')
  expect(changesOf(written(before), written(after))).toEqual(
    [...before, ...after]
      .filter((id) => before.includes(id) !== after.includes(id))
      .sort((a, b) => a - b)
      .map((id) => [before.includes(id) ? 'removed' : 'added', { id }])
  )
})

test('a record may nest 1,000 levels, and brackets in a string or side by side are no levels', () => {
  const record = (n: string) =>
    `{"id":1,"s":"${'['.repeat(2000)}","l":[${Array(2000).fill('[{}]')}],"n":${nested(999, n)}}`
  expect(changesOf(record('1'), record('1.0000000000000001')).map(([change]) => change)).toEqual(['changed'])
})

test('among the rows of one key, equal ones cancel first', () => {
  const rows = (id: number, ...ns: Array<number>) => ns.map((n) => ({ id, n }))
  const before = lines(...rows(1, 1, 2, 3), ...rows(2, 1, 2, 3), ...rows(3, 1, 1, 2))
  const after = lines(...rows(1, 3, 1, 2), ...rows(2, 2, 3), ...rows(3, 4, 2, 1, 5))
  expect(changesOf(before, after)).toEqual([
    ['removed', ...rows(2, 1)],
    ['changed', ...rows(3, 1, 4)],
    ['added', ...rows(3, 5)]
  ])
})

describe('the order of strings', () => {
  const [kana, emoji] = [{ id: 'ｱ' }, { id: '😀' }]

  test.each([
    ['byte', [kana, emoji], [emoji], ['removed', kana]],
    ['byte, which only the second file shows', [emoji], [kana, emoji], ['added', kana]],
    ['code unit', [emoji, kana], [kana], ['removed', emoji]]
  ])('may be by %s', (_, before, after, change) => {
    expect(changesOf(lines(...before), lines(...after))).toEqual([change])
  })

  test('must be the same in both files', () => {
    const [a, b] = filesOf(lines(kana, emoji), lines(emoji, kana))
    expect(runExample('reconcile', [a, b])).toEqual(
      failed(`${a} is sorted by byte and ${b} by UTF-16 code unit: sort both alike`)
    )
  })
})

test('ids that are numbers in one file and strings in the other get a warning', () => {
  const [a, b] = filesOf('{"id":1}', '{"id":"1"}')
  expect(runExample('reconcile', [a, b])).toEqual({
    ...printed('{"change":"removed","before":{"id":1}}', '{"change":"added","after":{"id":"1"}}'),
    stderr: `Warning: "id" is a number in ${a} and a string in ${b}, so no records pair\n`
  })
})

test('an input may be a pipe, and no copy of it is left', () => {
  const [before, after] = filesOf(many(2000), many(2001))
  const TMPDIR = folderOf({})
  const command = [process.execPath, ...commandFor('reconcile'), before, '/dev/stdin']
  const { stdout } = spawnSync('sh', ['-c', 'cat "$0" | "$@"', after, ...command], {
    cwd: root,
    env: { ...process.env, TMPDIR, TSX_DISABLE_CACHE: '1' }
  })
  expect(JSON.parse(String(stdout))).toMatchObject({ change: 'added', after: { id: 2000 } })
  expect(fs.readdirSync(TMPDIR).filter((name) => !name.startsWith('tsx'))).toEqual([])
})

test.each(
  [
    [
      '{"id":1}\n\n{"id":',
      '3: not valid JSON: a line must hold one whole record and end in LF or CRLF (Unexpected end of JSON input)'
    ],
    ['{"id":1}\n\n{"id":0}', '3: not sorted by "id": 0 comes after 1'],
    [
      '{"id":9007199254740993}\n{"id":9007199254740992}',
      '2: not sorted by "id": 9007199254740992 comes after 9007199254740993'
    ],
    ['{"id":2}\n{"id":3}\n{"id":1}', '3: not sorted by "id": 1 comes after 3'],
    ['{"id":1.9}\n{"id":1.1}', '2: not sorted by "id": 1.1 comes after 1.9'],
    [`{"id":0}\n{"id":1,"n":${nested(1000)}}`, '2: nests deeper than 1000 levels'],
    [`{"id":1,"n":${nested(100_000, '1.0000000000000001')}}`, '1: nests deeper than 1000 levels'],
    ['{"id":1}\nnull', '2: not a JSON object'],
    ['{"sku":1}', '1: no field "id": give --key once for each top-level field of the key'],
    ['{"id":null}', '1: "id" is null: a key must be a string or a number'],
    ['{"id":{"$oid":"a"}}', '1: "id" is an object: a key must be a string or a number'],
    ['[{"id":1}]', `1: ${IS_ARRAY}`],
    ['[\n{"id":1}\n]', `1: ${IS_ARRAY}`],
    ['{"id":1,"n":NaN}', '1: not valid JSON, which has no NaN: write null or a string'],
    ['{"id":1,"n":-Infinity}', '1: not valid JSON, which has no -Infinity: write null or a string'],
    ['{"id":1,"n":"NaN"},', '1: not valid JSON: a trailing comma'],
    ['{"id":1,"n":[1, ]}', '1: not valid JSON: a trailing comma'],
    [Buffer.from('{"id":1}\n{"id":"é"}\n', 'latin1'), '2: not valid utf-8'],
    [Buffer.concat([Buffer.from('{"id":"\ufffd"}\n\n'), Buffer.from('{"id":"é"}\n', 'latin1')]), '3: not valid utf-8'],
    ['['.repeat(5e6), '1: longer than 4000000 characters: a line must hold one record, not a JSON array of them']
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
