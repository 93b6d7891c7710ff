// Collections that keep their good items, and give the others as values.
import { isRecord, setOwn, type UnknownRecord } from '../../../internal/record'
import { both, left, right } from '../../../internal/sides'
import type { Rejected } from '../../Salvage'
import { issueOf } from '../errors/issue'
import type { Of } from '../model/description'
import { type MemberOf, read } from './member'
import { current } from './memory'
import { contextOf, type Decode, FAILED, MAX_DEPTH, reject, start, takeErrors } from './run'

export const salvage = ({ of, item }: Of<'salvage'>, memberOf: MemberOf): Decode => {
  const member = memberOf(item)
  const isArray = of === 'array'
  return (u, at) => {
    if (at.depth > MAX_DEPTH || !(isArray ? Array.isArray(u) : isRecord(u)))
      return reject(u, at, isArray ? 'an array' : 'an object')
    const { budget } = at.run
    // The items' errors are values, not the run's: they get a run of their own, and are no untagged form's reasons.
    const c = contextOf(at)
    const apart = start(c, at.depth, Infinity, budget)
    const { memory } = current
    current.memory = undefined
    const keys = Array.isArray(u) ? [...u.keys()] : Object.keys(u as UnknownRecord)
    const items: Array<unknown> = []
    const entries = {}
    const rejected: Array<Rejected> = []
    for (const key of keys) {
      // Safe: it is an array or a record.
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
      if (budget !== undefined) budget.issues -= issues.length
      rejected.push({ key, input, issues })
    }
    current.memory = memory
    if (apart.run.tooDeep !== undefined) {
      at.run.tooDeep ??= apart.run.tooDeep
      return FAILED
    }
    const good = isArray ? items : entries
    return rejected.length === 0 ? right(good) : rejected.length === keys.length ? left(rejected) : both(rejected, good)
  }
}
