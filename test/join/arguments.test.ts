// Mistakes in a program that no compiler checked.
import * as N from 'fp-ts/number'
import * as JoinAsync from '../../src/join/AsyncIterable'
import * as JoinIterable from '../../src/join/Iterable'
import * as JoinArray from '../../src/join/ReadonlyArray'
import { collect } from '../support/streams'

const all = { leftKey: Number, rightKey: Number, key: Number, ord: N.Ord, eq: N.Eq }
const [hashed, sorted] = [
  ['leftKey', 'rightKey'],
  ['leftKey', 'rightKey', 'ord']
]
const KINDS: Record<string, string> = { ord: 'an Ord', eq: 'an Eq' }
const iterable = (M: unknown) => (M === JoinAsync ? 'an iterable or an async iterable' : 'an iterable')

describe.each<[string, any, Array<string>]>([
  ['outerJoin', JoinArray, hashed],
  ['cogroup', JoinArray, hashed],
  ['diff', JoinArray, ['key', 'eq']],
  ['outerJoin', JoinIterable, hashed],
  ['sortedJoin', JoinIterable, sorted],
  ['sortedCogroup', JoinIterable, sorted],
  ['outerJoin', JoinAsync, hashed],
  ['sortedJoin', JoinAsync, sorted],
  ['sortedCogroup', JoinAsync, sorted]
])('%s %#', (name, M, required) => {
  const mistake = (problem: string) => new TypeError(`${name}: ${problem}`)

  test.each(required)('needs %s', (option) => {
    expect(() => M[name]([], { ...all, [option]: undefined })).toThrow(mistake(`the options have no ${option}`))
    expect(() => M[name]([], { ...all, [option]: 'id' })).toThrow(
      mistake(`${option} must be ${KINDS[option] ?? 'a function'}, not a string`)
    )
    const typo = option.toUpperCase()
    const misspelt = Object.entries(all).map(([key, value]) => [key === option ? typo : key, value])
    expect(() => M[name]([], Object.fromEntries(misspelt))).toThrow(
      mistake(`there is no option "${typo}". Did you mean ${option}?`)
    )
  })

  test('needs options and two sides', () => {
    expect(() => M[name]([])).toThrow(mistake('the options must be an object, not undefined'))
    expect(() => M[name]({}, all)).toThrow(mistake(`the right side must be ${iterable(M)}, not an object`))
    expect(() => M[name]([], all)(null)).toThrow(mistake(`the left side must be ${iterable(M)}, not null`))
  })

  test('takes options that are meant for others', async () => {
    expect(await collect(M[name]([], { ...all, concurrency: 2, keys: [], label: 'a' })([1]))).toHaveLength(1)
  })
})

test.each<any>([JoinArray, JoinIterable, JoinAsync])('mergeJoinBy %#', (M) => {
  const mistake = (problem: string) => new TypeError(`mergeJoinBy: ${problem}`)
  expect(() => M.mergeJoinBy([], N.Ord)).toThrow(mistake('compare must be a function, not an object'))
  expect(() => M.mergeJoinBy(1, Number)).toThrow(mistake(`the right side must be ${iterable(M)}, not a number`))
  expect(() => M.mergeJoinBy([], Number)(1)).toThrow(mistake(`the left side must be ${iterable(M)}, not a number`))
})

test('a misspelt concurrent', () => {
  expect(() => JoinAsync.outerJoin([], { ...all, ...{ concurent: true } })).toThrow(
    new TypeError('outerJoin: there is no option "concurent". Did you mean concurrent?')
  )
})
