import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type * as t from 'io-ts'
import * as fs from 'node:fs'
import * as path from 'node:path'

const codeOf = (error: unknown): string => String(Object(error).code)

const describe = ([{ context }]: t.Errors): string =>
  context.some(({ key }) => /\D/.test(key))
    ? `has an unexpected value at ${context
        .slice(1)
        .map(({ key }) => JSON.stringify(key))
        .join('.')}`
    : 'is not a JSON object'

/** A JSON file's content, or one line on why not. A byte-order mark is skipped, as npm does. */
export const readJson = <A>(file: string, codec: t.Decoder<unknown, A>): E.Either<string, A> =>
  pipe(
    E.tryCatch(
      () => fs.readFileSync(file, 'utf8'),
      (error) => (codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${codeOf(error)})`)
    ),
    E.flatMap((text) =>
      E.tryCatch(
        (): unknown => JSON.parse(text.replace(/^\uFEFF/, '')),
        () => (text.includes('\0') ? 'is not UTF-8' : 'is not valid JSON')
      )
    ),
    E.flatMap((json) => pipe(codec.decode(json), E.mapLeft(describe)))
  )

/** The entries of a folder, if there is one; not `.bin`, `.cache` and their like. */
const entriesOf = (folder: string): ReadonlyArray<fs.Dirent> =>
  fs.existsSync(folder) && fs.statSync(folder).isDirectory()
    ? fs.readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'))
    : []

/** The packages under a node_modules folder, as the lock file names them. A link is listed but not entered. */
export const packagesIn = (project: string, folder: string): ReadonlyArray<string> =>
  entriesOf(path.join(project, folder)).flatMap((entry) => {
    const at = `${folder}/${entry.name}`
    if (entry.name.startsWith('@')) return packagesIn(project, at)
    if (entry.isSymbolicLink()) return [at]
    return entriesOf(path.join(project, at)).length > 0 ? [at, ...packagesIn(project, `${at}/node_modules`)] : []
  })
