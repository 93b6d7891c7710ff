// Collections that keep their good items, and give the others as values.
import { isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { both, left, right } from '../../../internal/sides'
import type { Issue } from '../../Issue'
import type { Rejected } from '../../Salvage'
import { issueOf } from '../errors/issue'
import type { Of } from '../model/description'
import { MAX_DEPTH } from './depth'
import { type MemberOf, read } from './member'
import { current, remembering } from './memory'
import { refund } from './refusals'
import { type Budget, contextOf, type Decode, FAILED, reject, start, takeErrors } from './run'

type IssueLists = Map<string, ReadonlyArray<Issue>>

/** A codec's own messages may all differ. */
const MAX_LISTS = 1000

/** An equal list that another item has, if there is one. A list takes several times the memory of its item. */
const shared = (lists: IssueLists, issues: ReadonlyArray<Issue>): ReadonlyArray<Issue> => {
  const text = JSON.stringify(issues)
  const known = lists.get(text)
  if (known !== undefined) return known
  if (lists.size === MAX_LISTS) lists.clear()
  lists.set(text, issues)
  return issues
}

export const salvage = ({ of, item }: Of<'salvage'>, memberOf: MemberOf): Decode => {
  const member = memberOf(item)
  const isArray = of === 'array'
  return (u, at) => {
    if (at.depth > MAX_DEPTH || !(isArray ? Array.isArray(u) : isRecord(u)))
      return reject(u, at, isArray ? 'an array' : 'an object')
    const { budget } = at.run
    const spare = budget?.spare
    // The items' errors are values, not the run's: they get a run of their own, and are no untagged form's reasons.
    const c = contextOf(at)
    const apart = start(c, at.depth, Infinity, budget)
    const { memory } = current
    current.memory = undefined
    // Safe: it is an array or a record.
    const keys = isArray ? undefined : Object.keys(u as UnknownRecord)
    const { length } = keys ?? (u as ReadonlyArray<unknown>)
    const owner: Pick<Budget, 'issueLists'> = budget ?? {}
    const items: Array<unknown> = []
    const entries = {}
    const rejected: Array<Rejected> = []
    for (let i = 0; i < length; i++) {
      const key = keys?.[i] ?? i
      const input = (u as UnknownRecord)[key]
      if (budget !== undefined) apart.run.limit = Math.max(budget.issues, 1)
      const result = read(member, key, input, apart)
      if (result !== FAILED) {
        if (isArray) items.push(result)
        else setOwn(entries, String(key), result)
        continue
      }
      if (apart.run.tooDeep !== undefined) break
      const issues = takeErrors(apart.run, 0).map((error) =>
        issueOf(error, c.length === 0 || error.context[0] === c[0] ? c.length + 1 : 1, input)
      )
      refund(apart.run, spare)
      if (budget !== undefined) budget.issues -= issues.length
      rejected.push({ key, input, issues: shared((owner.issueLists ??= new Map()), issues) })
    }
    current.memory = memory
    if (apart.run.tooDeep !== undefined) {
      at.run.tooDeep ??= apart.run.tooDeep
      return FAILED
    }
    const good = isArray ? items : entries
    if (rejected.length === 0) return right(good)
    // A list that has grown has room to spare, which for a short one is most of its size.
    const bad = rejected.length < 16 ? rejected.slice() : rejected
    return bad.length === length ? left(bad) : both(bad, good)
  }
}

export const rememberingSalvage = (description: Of<'salvage'>, memberOf: MemberOf): Decode =>
  remembering({ decode: salvage(description, memberOf) }).decode
