// Sources that record their pulls and closes.
interface Script {
  readonly length?: number
  readonly throwsAt?: number
  readonly returnThrows?: boolean
}

/** Counts from 0, without end unless it has a length. */
export const recording =
  (isAsync: boolean) =>
  (name: string, { length = Infinity, throwsAt, returnThrows }: Script = {}) => {
    const log = { opens: 0, pulls: 0, closes: 0 }
    const answer = (f: () => unknown) => (isAsync ? async () => f() : f)
    const open = () => {
      let n = 0
      log.opens++
      return {
        next: answer(() => {
          log.pulls++
          if (n === throwsAt) throw new Error(`${name} next`)
          return n < length ? { done: false, value: n++ } : { done: true }
        }),
        return: answer(() => {
          log.closes++
          if (returnThrows) throw new Error(`${name} return`)
          return { done: true }
        })
      }
    }
    return { log, [isAsync ? Symbol.asyncIterator : Symbol.iterator]: open } as any
  }

export const take = async (count: number, rows: any) => {
  const taken = []
  for await (const row of rows) if (taken.push(row) === count) break
  return taken
}
