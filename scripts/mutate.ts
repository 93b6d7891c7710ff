// Mutation testing:  npm run test:mutation [-- area …]
// Each area's code is held against its own tests only, which is both quicker and stricter than running them all.
import * as os from 'node:os'
import * as path from 'node:path'
import { fail, filesUnder, install, read, root, run, write } from './project'

const THRESHOLD = 95

const WITH_TSX = ['--import', 'tsx']

interface Area {
  readonly mutate: ReadonlyArray<string>
  /** Matches paths under test/, without `.test.ts`. */
  readonly tests: RegExp
}

const alone = (...modules: ReadonlyArray<string>): Record<string, Area> =>
  Object.fromEntries(modules.map((name) => [name, { mutate: [`src/${name}.ts`], tests: new RegExp(`^${name}$`) }]))

const layer = (name: string): Area => ({ mutate: [`src/${name}/**/*.ts`], tests: new RegExp(`^${name}/`) })

const SCHEMA = [
  'src/codec/JsonSchema.ts',
  'src/codec/internal/schema/*.ts',
  'src/codec/internal/{facts/commonLeaves,model/overrides}.ts'
]
const ARBITRARY = ['src/codec/Arbitrary.ts', 'src/codec/internal/arbitrary/*.ts']
const EXPLAIN = ['src/codec/internal/explain/*.ts']
/** The extractors use the most of it. */
const DECLARED = 'src/codec/internal/facts/declared.ts'

const areas: Record<string, Area> = {
  ...alone('AnyOfN', 'Closure', 'Field', 'Optics', 'Query'),
  TaskEitherOrBoth: { mutate: ['src/TaskEitherOrBoth.ts', 'src/internal/pool.ts'], tests: /^TaskEitherOrBoth$/ },
  OneOf: { mutate: ['src/OneOf.ts', 'src/internal/arms.ts'], tests: /^(OneOf|Query)$/ },
  sides: {
    mutate: ['src/{EitherOrBoth,AnyOf}.ts', 'src/internal/{accumulator,folds,option,sides,traversals}.ts'],
    tests: /^(sides|EitherOrBoth|AnyOf)$|^(laws|align)\//
  },
  arguments: { mutate: ['src/internal/{nearMiss,arguments}.ts'], tests: /^internal\/|^align\/arguments$/ },
  align: layer('align'),
  join: layer('join'),
  witness: layer('witness'),
  http: { mutate: [...layer('http').mutate, DECLARED], tests: /^http\/|^interop\/http$/ },
  schema: { mutate: SCHEMA, tests: /^codec\/schema\/|^interop\/standard$/ },
  arbitrary: { mutate: ARBITRARY, tests: /^codec\/(arbitrary\/|schema\/commonLeaves$)/ },
  explain: { mutate: EXPLAIN, tests: /^codec\/explain\/(?!random)/ },
  codec: {
    mutate: [
      ...layer('codec').mutate,
      'src/internal/record.ts',
      ...[...SCHEMA, ...ARBITRARY, ...EXPLAIN, DECLARED].map((files) => `!${files}`)
    ],
    tests: /^codec\/(?!schema\/|arbitrary\/)|^interop\/(standard.*|secondCopy|forms)$/
  }
}

const tools = install('scripts/mutation')
install('test/interop')
const reportOf = (area: string): string => path.join(root, '.cache/mutation', `${area}.json`)

const mutate = (area: string): void => {
  const { mutate, tests } = areas[area] ?? fail(`No area ${area}. Choose from ${Object.keys(areas).join(', ')}.`)
  const config = path.join(root, '.cache/mutation/stryker.json')
  const testFiles = filesUnder(path.join(root, 'test'))
    .filter((file) => file.endsWith('.test.ts') && tests.test(file.slice(0, -'.test.ts'.length)))
    .map((file) => `test/${file}`)
  write(config, {
    mutate,
    plugins: [path.join(root, 'scripts/mutation/plugin.ts')],
    testRunner: 'own',
    own: { testFiles },
    testRunnerNodeArgs: WITH_TSX,
    checkerNodeArgs: WITH_TSX,
    // The runner reads all else where it is.
    ignorePatterns: ['/*', '!/src'],
    concurrency: os.availableParallelism(),
    dryRunTimeoutMinutes: 30,
    tempDirName: 'stryker-tmp',
    warnings: false,
    reporters: ['json', 'progress-append-only'],
    jsonReporter: { fileName: reportOf(area) }
  })
  run('node', [...WITH_TSX, path.join(tools, '@stryker-mutator/core/bin/stryker.js'), 'run', config])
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
