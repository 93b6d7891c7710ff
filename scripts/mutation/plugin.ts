// A test runner for Stryker. Jest would reload every dependency for every file and mutant, and can neither order the
// tests nor stop at the first failure: the codecs alone would take many hours.
import * as path from 'node:path'
import { read, root, write } from '../project'
import { TooSlow, withSuite } from './suite'

interface Test {
  readonly id: string
  readonly file: string
  readonly index: number
  readonly ms: number
}

/** What Stryker's instrumented code reads and writes. */
interface Instruments {
  activeMutant?: string
  mutantCoverage?: { readonly static: Record<string, number>; readonly perTest: Record<string, unknown> }
}

interface MutantRun {
  readonly activeMutant: { readonly id: string }
  readonly sandboxFileName: string
  readonly testFilter: ReadonlyArray<string>
}

const instruments: Instruments = {}
Object.assign(globalThis, { __stryker__: instruments })

/** Written by the process that does the first run, for the others. */
const TESTS = path.join(root, '.cache/mutation/tests.json')

// These add time but no kills: they are about size, and the second runs in another process.
const LEFT_OUT = /million|MB heap/

const SLOW_MS = 50

const PATIENCE_MS = 2000

/** Stryker makes its sandbox the working directory. */
const inSandbox = (file: string): string => path.resolve(path.relative(root, file))

const instrumented = (file: string): string => (file.startsWith(path.join(root, 'src')) ? inSandbox(file) : file)

/** Each test runs alone on a fresh load, so it is credited with all that it needs, loading included. */
const dryRun = async (files: ReadonlyArray<string>): Promise<object> => {
  const tests: Array<Test> = []
  const failures: Array<string> = []
  const perTest: Record<string, unknown> = {}
  for (const file of files) {
    const names = await withSuite(file, instrumented, async (suite) => suite.names)
    for (const [index, name] of names.entries()) {
      if (LEFT_OUT.test(name)) continue
      const id = `${path.relative(root, file)} ${index}: ${name}`
      instruments.mutantCoverage = { static: (perTest[id] = {}), perTest: {} }
      await withSuite(file, instrumented, async ({ run }) => {
        const start = performance.now()
        await run(index, 600_000).catch((error: unknown) => failures.push(`${id}\n${String(error)}`))
        tests.push({ id, file, index, ms: performance.now() - start })
      })
    }
  }
  if (failures.length > 0) return { status: 'error', errorMessage: failures.join('\n\n') }
  write(TESTS, tests)
  return {
    status: 'complete',
    tests: tests.map(({ id, ms }) => ({ id, name: id, timeSpentMs: ms, status: 0 })),
    mutantCoverage: { static: {}, perTest }
  }
}

const quickestFirst = (tests: Array<Test>): ReadonlyArray<Test> => tests.sort((a, b) => a.ms - b.ms)

const byFile = (tests: ReadonlyArray<Test>): ReadonlyArray<ReadonlyArray<Test>> =>
  [...new Set(tests.map(({ file }) => file))].map((name) => tests.filter(({ file }) => file === name))

/** Neighbouring mutants tend to fall to the same test. So the latest killers go first, and slow tests last. */
const inBatches = (tests: ReadonlyArray<Test>, killers: ReadonlyArray<Test>): ReadonlyArray<ReadonlyArray<Test>> => {
  const sorted = [...new Set([...killers.filter((test) => tests.includes(test)), ...tests])]
  const quick = sorted.filter(({ ms }) => ms < SLOW_MS)
  return [...byFile(quick), ...sorted.filter((test) => !quick.includes(test)).map((test) => [test])]
}

/** Dependencies are shared between runs. If a mutant has spoilt one, Stryker tries again in a new process. */
const mustPass = ({ file, index }: Test): Promise<void> =>
  withSuite(
    file,
    (source) => source,
    ({ run }) => run(index, PATIENCE_MS)
  ).catch(() => process.exit(1))

const runner = ({ testFiles }: { readonly testFiles: ReadonlyArray<string> }): object => {
  let all: ReadonlyArray<Test> | undefined
  let killers: ReadonlyArray<Test> = []

  const mutantRun = async ({ activeMutant, sandboxFileName, testFilter }: MutantRun): Promise<object> => {
    all ??= quickestFirst(JSON.parse(read(TESTS)))
    const chosen = new Set(testFilter)
    const tests = all.filter(({ id }) => chosen.has(id))
    instruments.activeMutant = activeMutant.id
    // Instrumented code is slow, and only the mutant's file needs to be.
    const sourceOf = (file: string): string => (inSandbox(file) === sandboxFileName ? sandboxFileName : file)
    let current: Test | undefined
    try {
      for (const batch of inBatches(tests, killers))
        await withSuite(batch[0].file, sourceOf, async ({ run }) => {
          for (current of batch) await run(current.index, PATIENCE_MS + 5 * current.ms)
          current = undefined
        })
      return { status: 'survived', nrOfTests: tests.length }
    } catch (error) {
      if (error instanceof TooSlow) return { status: 'timeout', reason: current?.id }
      if (current === undefined) return { status: 'error', errorMessage: String(error) }
      if (current.ms < SLOW_MS) await mustPass(current)
      killers = [...new Set([current, ...killers])].slice(0, 8)
      return { status: 'killed', killedBy: [current.id], failureMessage: String(error).slice(0, 200), nrOfTests: 1 }
    }
  }

  return {
    capabilities: () => ({ reloadEnvironment: true }),
    dryRun: () => dryRun(testFiles.map((file) => path.join(root, file))),
    mutantRun
  }
}

const factory = (options: { readonly own: Parameters<typeof runner>[0] }): object => runner(options.own)

export const strykerPlugins: ReadonlyArray<object> = [
  { kind: 'TestRunner', name: 'own', factory: Object.assign(factory, { inject: ['options'] }) }
]
