// What is installed.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as fs from 'node:fs'
import * as path from 'node:path'
import { Manifest } from './formats'
import { readJson } from './json'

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

/** Where a link points, or `''` for anything else. */
const targetOf = (folder: string): string => (fs.lstatSync(folder).isSymbolicLink() ? fs.readlinkSync(folder) : '')

export const manifestIn = (folder: string): E.Either<string, Manifest> =>
  fs.existsSync(folder)
    ? pipe(
        readJson(path.join(folder, 'package.json'), Manifest),
        E.mapLeft((reason) => `package.json ${reason}`)
      )
    : E.left(`is a link to ${targetOf(folder)}, which does not exist`)

const STORES = new Map([
  ['.store', '--install-strategy=linked'],
  ['.pnpm', 'pnpm']
])

/** What made these packages links into a store, if anything did. They are then not where the lock file puts them. */
export const linkerOf = (project: string, paths: ReadonlyArray<string>): string | undefined =>
  paths
    .map((at) => path.resolve(project, at, '..', targetOf(path.join(project, at))))
    .map((target) => STORES.get(path.relative(path.join(project, 'node_modules'), target).split(path.sep)[0]))
    .find(Boolean)

/** Where a package really is, if not at `target`. Both are relative to the project. */
export const strayedTo = (project: string, at: string, target: string): string | undefined => {
  const real = (folder: string): string => (fs.existsSync(folder) ? fs.realpathSync(folder) : folder)
  const found = real(path.join(project, at))
  return found === real(path.resolve(project, target)) ? undefined : path.relative(real(project), found)
}
