// A limit on errors doesn't hide the real one.
import * as t from 'io-ts'
import { compile } from '../../../src/codec/Compile'
import { draw } from '../../../src/codec/Issue'
import * as X from '../../../src/codec/OneOf'
import { salvageArray } from '../../../src/codec/Salvage'
import { toStandard } from '../../../src/codec/Standard'
import { struct } from '../../../src/codec/Struct'
import { json } from '../../../src/http/Extractor'
import { counted, decoded, drawn, issues } from '../../support/codecs'

type Members = [t.Mixed, t.Mixed, ...Array<t.Mixed>]

const Row = t.type({ n: t.number })
const lists: Members = [t.array(t.string), t.array(t.boolean), t.array(Row)]
const rows = (good: number, bad: number) => [...Array(good).fill({ n: 1 }), ...Array(bad).fill({ n: '' })]

const standard = (codec: t.Mixed, u: unknown) =>
  (toStandard(codec)['~standard'].validate(u).issues ?? []).map((issue) => draw([issue]))

const causes = async (codec: t.Mixed, u: unknown) => {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(u) }
  const result = await json(codec)(new Request('http://localhost/', init))()
  return result._tag === 'Left' ? result.left.causes.map(({ path, message }) => `${path.join('.')}: ${message}`) : []
}

describe.each<[string, (members: Members) => t.Mixed]>([
  ['a t.union', t.union],
  ['untagged', X.untagged],
  ['a codec of a user’s', (members) => counted(t.union(members))]
])('%s', (_, unionOf) => {
  const List = unionOf(lists)

  test.each([300, 3000])('of %d objects, only the last is reported', async (length) => {
    const u = rows(length - 1, 1)
    const line = `[${length - 1}].n: Expected number`
    expect([standard(List, u), drawn(compile(List, { maxErrors: 1 }), u)]).toEqual([[line], [line]])
    expect(await causes(List, u)).toEqual([`${length - 1}.n: Expected number`])
  })

  test('the right list is found when it too has more faults than the limit', async () => {
    const lines = standard(List, rows(300, 300))
    expect([lines[0], lines.every((line) => line.endsWith('.n: Expected number'))]).toEqual([
      '[300].n: Expected number',
      true
    ])
    expect((await causes(List, rows(2000, 2000))).slice(19)).toEqual([
      '2019.n: Expected number',
      expect.stringMatching(/^: And (at least )?1980 more errors$/)
    ])
  })

  test('valid lists before it use nothing up', () => {
    expect(standard(t.array(List), [...Array(300).fill(rows(120, 0)), rows(119, 1)])).toEqual([
      '[300][119].n: Expected number'
    ])
  })

  test('nor do rejected items', () => {
    const codec = t.tuple([salvageArray(List), List])
    expect(standard(codec, [Array(600).fill(rows(40, 1)), rows(299, 1)])).toEqual(['[1][299].n: Expected number'])
  })

  test('a fault after it is reported too', () => {
    expect(standard(t.type({ list: List, id: t.number }), { list: rows(299, 1) })).toEqual([
      'list[299].n: Expected number',
      'id: Missing: expected number'
    ])
  })

  test('each of many unions is one issue, and those past the limit are counted', async () => {
    const codec = t.array(unionOf([t.string, t.null]))
    expect(standard(codec, Array(150).fill(0))).toHaveLength(100)
    expect((await causes(codec, Array(50).fill(0))).slice(19)).toEqual([
      '19: Expected a string or null',
      ': And 30 more errors'
    ])
  })

  test('a union past the limit adds nothing, though it runs its members', () => {
    const codec = compile(t.array(unionOf([Row, t.type({ n: t.boolean })])), { maxErrors: 2 })
    expect(drawn(codec, rows(0, 5))[0]).toBe('[0].n: Expected a number or a boolean')
    expect(issues(codec, rows(0, 5)).length).toBeLessThanOrEqual(2)
  })

  test('`decode` still gives the first errors of all members', () => {
    const u = rows(3, 1)
    for (const maxErrors of [1, 4, 5]) expect(issues(compile(List, { maxErrors }), u)).toHaveLength(maxErrors)
  })
})

test('a root that only io-ts can run has its unions counted once each', async () => {
  const codec = counted(t.array(t.union([t.string, t.null])))
  expect((await causes(codec, Array(1500).fill(0))).at(-1)).toBe(': And 1480 more errors')
})

test.each<[string, (members: any) => t.Mixed, number]>([
  ['untagged', X.untagged, 100],
  ['a t.union', t.union, 50]
])('when the budget is spent, the issues of %s are still there, from what was kept', (_, unionOf, least) => {
  const Wide = unionOf(Array.from({ length: 60 }, (_, i) => t.type({ id: t.number, [`key${i}`]: t.string })))
  const lines = standard(t.array(Wide), Array(100).fill({ id: 1 }))
  expect([lines.length >= least, new Set(lines.map((line) => line.replace(/^\S+/, ''))).size]).toEqual([true, 1])
})

test('of the errors of a root that only io-ts can run, 100 become issues', () => {
  for (const item of [t.string, t.union([t.string, t.null])])
    expect(standard(counted(t.array(item)), Array(150).fill(0)).at(-1)).toMatch(/^\[99\]: Expected /)
})

test('faults that the limit cut off still count against a member', () => {
  const [wrong, right] = [t.array(t.string), t.array(t.number)]
  const u = [...Array(150).fill(''), ...Array(400).fill(0)]
  for (const members of [[wrong, right] as const, [right, wrong] as const])
    expect(standard(X.untagged(members), u)[0]).toBe('[0]: Expected number')
})

test('a lower limit inside keeps its first errors, and the count of the rest is then only a least', async () => {
  const codec = t.type({ few: compile(t.array(t.string), { maxErrors: 2 }), many: t.array(t.string) })
  const lastCause = async (count: number) =>
    (await causes(codec, { few: Array(count).fill(0), many: Array(30).fill(0) })).at(-1)
  expect([await lastCause(2), await lastCause(5)]).toEqual([': And 12 more errors', ': And at least 12 more errors'])
})

test('a lower limit inside takes what only the default decoder reads', () => {
  const codec = struct({ few: compile(t.array(t.number), { maxErrors: 2 }) })
  expect(decoded(codec, { few: [1, NaN] })).toEqual({ few: [1, NaN] })
})

test('a member that spends the budget leaves the next its verdict, and the union its issues', () => {
  const Wide = t.union(Array.from({ length: 200 }, () => t.array(t.string)) as unknown as Members)
  const beside = (item: t.Mixed) => t.union([t.array(Wide), t.array(t.array(item))])
  const u = Array(20).fill(Array(30).fill(0))
  expect(standard(beside(t.number), u)).toEqual([])
  expect(standard(beside(t.boolean), u)[0]).toMatch(/^(\[0\]\[0\]: )?Expected .*string/)
})
