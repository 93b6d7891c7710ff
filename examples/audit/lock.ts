// The lock file that npm would use.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as fs from 'node:fs'
import * as path from 'node:path'
import { Lock, type Packages } from './formats'
import { readJson } from './json'

export const readLock = (file: string): E.Either<string, Packages> =>
  pipe(
    readJson(file, Lock),
    E.flatMap(({ lockfileVersion = 1, packages }) =>
      E.fromNullable(lockfileVersion < 2 ? 'is too old: run `npm install` with npm 7 or later' : 'has no "packages"')(
        packages
      )
    )
  )

const lockFileIn = (folder: string): string => {
  const shrinkwrap = path.join(folder, 'npm-shrinkwrap.json')
  return fs.existsSync(shrinkwrap) ? shrinkwrap : path.join(folder, 'package-lock.json')
}

const upFrom = (folder: string): ReadonlyArray<string> =>
  folder === path.dirname(folder) ? [folder] : [folder, ...upFrom(path.dirname(folder))]

const isProject = (folder: string): boolean =>
  [path.join(folder, 'package.json'), lockFileIn(folder)].some(fs.existsSync)

const hasWorkspace = (root: string, folder: string): boolean =>
  pipe(
    readLock(lockFileIn(root)),
    E.exists((packages) => {
      const entry = packages[path.relative(root, folder).replaceAll(path.sep, '/')]
      return packages['']?.workspaces !== undefined && entry !== undefined && !entry.extraneous
    })
  )

/** That of the nearest project, or of the root whose workspace it is. The file may not exist. */
export const lockFileFor = (folder: string): string => {
  const project = fs.existsSync(folder) ? upFrom(folder).find(isProject) ?? folder : folder
  return lockFileIn(upFrom(path.dirname(project)).find((root) => hasWorkspace(root, project)) ?? project)
}
