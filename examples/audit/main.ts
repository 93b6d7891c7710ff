// Compares a project's lock file with what is installed:  npm start -- [project folder] [--omit=dev] [--json]
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as path from 'node:path'
import { parseArgs } from 'node:util'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import { audit } from './audit'
import { KINDS } from './needs'
import { toJson, toText } from './report'

const USAGE = 'Usage: npm start -- [project folder] [--omit=dev|optional|peer]... [--json]'

// npm runs a script from the package's root, and says in INIT_CWD where the user was.
const resolve = (folder: string | undefined): string =>
  folder === undefined
    ? process.cwd()
    : path.resolve(process.env.npm_lifecycle_event === 'start' ? process.env.INIT_CWD ?? '' : '', folder)

const fail = (line: string): void => {
  console.error(line)
  process.exitCode = 1
}

pipe(
  E.tryCatch(
    () =>
      parseArgs({
        options: { json: { type: 'boolean' }, omit: { type: 'string', multiple: true }, help: { type: 'boolean' } },
        allowPositionals: true
      }),
    () => USAGE
  ),
  E.filterOrElse(
    ({ positionals, values: { omit = [] } }) => positionals.length <= 1 && omit.every((kind) => KINDS.includes(kind)),
    () => USAGE
  ),
  E.match(fail, ({ positionals, values }) => {
    if (values.help) return console.log(USAGE)
    const print = values.json ? toJson : toText
    pipe(
      audit(resolve(positionals[0]), values.omit ?? []),
      EB.match(
        ([{ path, reason }]) => fail(`${path} ${reason}`),
        (findings) => console.log(print(findings, [])),
        (unreadable, findings) => console.log(print(findings, unreadable))
      )
    )
  })
)
