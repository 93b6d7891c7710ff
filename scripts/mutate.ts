// Mutation testing:  npm run test:mutation [-- area …]
// Each area's code is held against its own tests only, which is both quicker and stricter than running them all.
import * as os from 'node:os'
import * as path from 'node:path'
import { fail, install, read, root, run, write } from './project'

const THRESHOLD = 95

const alone = (...modules: ReadonlyArray<string>): Record<string, Area> =>
  Object.fromEntries(modules.map((name) => [name, { mutate: [`src/${name}.ts`], tests: [`${name}.test.ts`] }]))

const layer = (name: string): Area => ({
  mutate: [`src/${name}/**/*.ts`],
  tests: [`${name}/*.test.ts`]
})

interface Area {
  readonly mutate: ReadonlyArray<string>
  readonly tests: ReadonlyArray<string>
}

const areas: Record<string, Area> = {
  ...alone('AnyOfN', 'Closure', 'Field', 'Optics', 'Query'),
  TaskEitherOrBoth: {
    mutate: ['src/TaskEitherOrBoth.ts', 'src/internal/pool.ts'],
    tests: ['TaskEitherOrBoth.test.ts']
  },
  OneOf: { mutate: ['src/OneOf.ts', 'src/internal/arms.ts'], tests: ['{OneOf,Query}.test.ts'] },
  sides: {
    mutate: ['src/{EitherOrBoth,AnyOf}.ts', 'src/internal/{accumulator,folds,option,sides,traversals}.ts'],
    tests: ['{sides,EitherOrBoth,AnyOf}.test.ts', 'laws/*.test.ts', 'align/*.test.ts']
  },
  align: layer('align'),
  join: layer('join'),
  witness: layer('witness'),
  http: { ...layer('http'), tests: [...layer('http').tests, 'interop/http.test.ts'] },
  codec: {
    mutate: [...layer('codec').mutate, 'src/internal/record.ts'],
    tests: [...layer('codec').tests, 'interop/{standard,oldest}.test.ts']
  }
}

const tools = install('scripts/mutation')
const reportOf = (area: string): string => path.join(root, '.cache/mutation', `${area}.json`)

const mutate = (area: string): void => {
  const { mutate, tests } = areas[area] ?? fail(`No area ${area}. Choose from ${Object.keys(areas).join(', ')}.`)
  const config = path.join(root, '.cache/mutation/stryker.json')
  write(config, {
    mutate,
    testRunner: 'jest',
    plugins: [path.join(tools, '@stryker-mutator/jest-runner/dist/src/index.js')],
    jest: {
      configFile: 'jest.config.js',
      enableFindRelatedTests: false,
      config: {
        testMatch: tests.map((test) => `**/test/${test}`),
        testEnvironment: path.join(root, 'scripts/mutation/environment.cjs'),
        testRunner: path.join(root, 'scripts/mutation/jest-circus-bail.cjs')
      }
    },
    ignorePatterns: ['/.cache', '/dist', '/docs', '/bench', '/scripts', '/examples'],
    concurrency: os.availableParallelism(),
    tempDirName: 'stryker-tmp',
    // Stryker would rewrite the config with a compiler of its own, which it doesn't have here and doesn't need.
    tsconfigFile: 'none',
    warnings: false,
    reporters: ['json', 'progress-append-only'],
    jsonReporter: { fileName: reportOf(area) }
  })
  run('node', [path.join(tools, '@stryker-mutator/core/bin/stryker.js'), 'run', config])
}

interface Report {
  readonly files: Record<
    string,
    {
      readonly mutants: ReadonlyArray<{
        status: string
        replacement: string
        location: { start: { line: number; column: number } }
      }>
    }
  >
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(areas)
chosen.forEach(mutate)

const all = chosen.flatMap((area) => {
  const { files }: Report = JSON.parse(read(reportOf(area)))
  return Object.entries(files).flatMap(([file, { mutants }]) => mutants.map((mutant) => ({ file, ...mutant })))
})
// As in Stryker's own score, a mutant that stops the tests from even loading counts neither way.
const mutants = all.filter(({ status }) => status !== 'RuntimeError')
const survivors = mutants.filter(({ status }) => status === 'Survived' || status === 'NoCoverage')
for (const {
  file,
  location: { start },
  replacement
} of survivors)
  console.log(`${file}:${start.line}:${start.column}  ${replacement.replace(/\s+/g, ' ')}`)
const score = (100 * (mutants.length - survivors.length)) / mutants.length
console.log(`${mutants.length - survivors.length} of ${mutants.length} mutants killed (${score.toFixed(1)}%)`)
if (score < THRESHOLD) fail(`That is under ${THRESHOLD}%.`)
