// Prints a Markdown table for each suite:  npm run bench [-- suite,suite [text in the name of the work]]
import { type ChildProcess, fork } from 'node:child_process'
import * as os from 'node:os'
import * as path from 'node:path'
import { memory } from './memory'
import { OURS, type Suite } from './suite'

/** Rounds go on until there have been this many, and they have taken this long for each contender. */
const [MIN_ROUNDS, MIN_MS] = [7, 1200]
/**
 * A round is short, to fall between a neighbour's bursts. But it is as long as the slowest contender's one run, or the
 * others' quickest rounds would dodge the garbage collector where that one can't.
 */
const [SHORTEST_MS, LONGEST_MS] = [20, 300]

const SUITES = ['data', 'nested', 'files', 'flat', 'codeBase', 'limits', 'http', 'collections', 'growth']

const answer = <A>(worker: ChildProcess): Promise<A> =>
  new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`${worker.spawnargs.slice(2).join(' / ')} stopped`))
    worker.once('exit', onExit).once('message', (message) => {
      worker.off('exit', onExit)
      resolve(message as A)
    })
  })

/**
 * Each contender's time over ours, from the quickest round of each: on a shared machine, noise only ever adds time. One
 * process works at a time, and they take turns.
 */
const ratios = async (file: string, work: string, contenders: Suite[string]): Promise<Record<string, number>> => {
  const names = [OURS, ...Object.keys(contenders).filter((name) => name !== OURS)]
  const workers: Array<ChildProcess> = []
  try {
    const digests: Array<string> = []
    for (const name of names) {
      workers.push(fork(path.join(__dirname, 'worker.js'), [file, work, name]))
      digests.push(await answer(workers[workers.length - 1]))
      if (!contenders[name].differs && digests.at(-1) !== digests[0])
        throw new Error(`${work}: ${name} gives another result`)
    }
    const times = names.map((): Array<number> => [])
    const end = performance.now() + MIN_MS * names.length
    for (let round = 0; round < MIN_ROUNDS || performance.now() < end; round++) {
      const runs = names.map((name, i) => (contenders[name].once ? 0 : times[i].at(-1) ?? LONGEST_MS))
      for (const [i, worker] of workers.entries()) {
        worker.send(Math.min(Math.max(SHORTEST_MS, ...runs), LONGEST_MS))
        times[i].push(await answer(worker))
      }
    }
    const least = times.map((rounds) => rounds.reduce((a, b) => Math.min(a, b)))
    return Object.fromEntries(names.map((name, i) => [name, least[i] / least[0]]))
  } finally {
    for (const worker of workers) worker.kill()
  }
}

const times = (ratio: number): string => `${Number(ratio.toPrecision(ratio < 1 ? 2 : 3))}×`

const table = async (file: string, filter: string): Promise<void> => {
  const { suite }: { suite: Suite } = await import(`./suites/${file}.js`)
  console.log(`\n${file}\n\n| Work | Beside | Its time / ours | Target |\n| --- | --- | --- | --- |`)
  for (const [work, contenders] of Object.entries(suite).filter(([work]) => work.includes(filter))) {
    for (const [name, ratio] of Object.entries(await ratios(file, work, contenders)).filter(
      ([name]) => name !== OURS
    )) {
      const { target = 0, ceiling = Infinity } = contenders[name]
      const goal = target > 0 ? `≥ ${times(target)}` : ceiling < Infinity ? `≤ ${times(ceiling)}` : ''

      console.log(
        `| ${work} | ${name} | ${times(ratio)} | ${goal}${ratio < target || ratio > ceiling ? ', missed' : ''} |`
      )
    }
  }
}

const main = async ([chosen, filter = '']: ReadonlyArray<string>): Promise<void> => {
  const all = [...SUITES, 'memory']
  const names = chosen?.split(',') ?? all
  const unknown = names.find((name) => !all.includes(name))
  if (unknown !== undefined) throw new Error(`No suite ${unknown}. Choose from ${all.join(', ')}.`)
  console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`)
  for (const name of names) await (name === 'memory' ? memory() : table(name, filter))
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
