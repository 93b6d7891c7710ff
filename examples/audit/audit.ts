import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as path from 'node:path'
import { align } from 'fp-ts-any-of/align/ReadonlyRecord'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as OneOf from 'fp-ts-any-of/OneOf'
import { linkerOf, manifestIn, packagesIn, strayedTo } from './disk'
import type { Locked, Manifest, Packages } from './formats'
import { lockFileFor, readLock } from './lock'
import { hintFor, isOmitted, neededBy } from './needs'

export interface Entry {
  readonly path: string
  readonly locked?: string | undefined
  readonly installed?: string | undefined
}

export interface Unreadable {
  readonly path: string
  readonly reason: string
}

export interface Findings {
  readonly lockFile: string
  readonly installed: number
  readonly missing: ReadonlyArray<Entry>
  readonly extraneous: ReadonlyArray<Entry>
  readonly changed: ReadonlyArray<Entry>
  readonly hint: string | undefined
  readonly manifests: ReadonlyArray<Manifest>
}

/** A Left if there is nothing to compare. Otherwise the findings, in a Both if some manifests can't. */
export type Audit = EB.EitherOrBoth<ReadonlyArray<Unreadable>, Findings>

type Drift = OneOf.OneOf<{ missing: Entry; extraneous: Entry; changed: Entry }>

const isPackage = (at: string): boolean => at.split('/').includes('node_modules')

/** What is installed in a linked folder outside the project, as in `file:../lib`, is that folder's own affair. */
const isInside = (at: string): boolean => at.split('/')[0] !== '..' && !path.isAbsolute(at)

/** A link to a workspace has the workspace's version. */
const lockedIn = (packages: Packages): Packages =>
  pipe(
    packages,
    RR.filterWithIndex((at) => isPackage(at) && isInside(at)),
    RR.map((entry) => (entry.link ? { ...packages[String(entry.resolved)], ...entry } : entry))
  )

/** The lock file's other entries are the workspaces, which may have a node_modules of their own. */
const installedIn = (project: string, packages: Packages): ReadonlyArray<string> =>
  [...new Set(['', ...Object.keys(packages)])]
    .filter((at) => !isPackage(at) && isInside(at))
    .flatMap((at) => packagesIn(project, path.posix.join(at, 'node_modules')))

const versionOf = ({ version }: Manifest): string | undefined =>
  typeof version === 'string' || typeof version === 'number' ? String(version) : undefined

/** To npm, `v1.0.0` and `1.0.0+build` are `1.0.0`. */
const clean = (version: string | undefined): string | undefined => version?.trim().replace(/^[=v]+|\+.*$/g, '')

const driftAt = (path: string, row: EB.EitherOrBoth<Locked, Manifest>, isNeeded: boolean): ReadonlyArray<Drift> =>
  pipe(
    row,
    EB.match<Locked, Manifest, ReadonlyArray<Drift>>(
      (lock) =>
        !isNeeded && (lock.optional || lock.devOptional || lock.extraneous)
          ? []
          : [OneOf.of('missing', { path, locked: lock.version })],
      (manifest) => [OneOf.of('extraneous', { path, installed: versionOf(manifest) })],
      ({ version }, manifest) =>
        version === undefined || clean(version) === clean(versionOf(manifest))
          ? []
          : [OneOf.of('changed', { path, locked: version, installed: versionOf(manifest) })]
    )
  )

/** A link must lead where the lock file says, whatever the version there. */
const wrongLink = (
  project: string,
  path: string,
  row: EB.EitherOrBoth<Locked, Manifest>
): ReadonlyArray<Drift> | undefined => {
  if (!EB.isBoth(row) || !row.left.link) return undefined
  const found = strayedTo(project, path, String(row.left.resolved))
  return found === undefined
    ? undefined
    : [OneOf.of('changed', { path, locked: `file:${row.left.resolved}`, installed: `file:${found}` })]
}

const compare = (folder: string, file: string, packages: Packages, omit: ReadonlyArray<string>): Audit => {
  const project = path.dirname(file)
  const paths = installedIn(project, packages)
  const linker = linkerOf(project, paths)
  if (linker !== undefined)
    return EB.left([{ path: project, reason: `was installed with ${linker}, whose layout this program can't audit` }])

  const found = Object.fromEntries(paths.map((at) => [at, manifestIn(path.join(project, at))]))
  const { left: reasons, right: manifests } = RR.separate(found)
  const locked = lockedIn(packages)
  const needed = neededBy(packages, (at) => RR.has(at, found), omit)
  const drift = pipe(
    locked,
    align(manifests),
    RR.filterWithIndex((at, row) => !RR.has(at, reasons) && !(EB.hasLeft(row) && isOmitted(row.left, omit))),
    RR.toReadonlyArray,
    RA.flatMap(([at, row]) => wrongLink(project, at, row) ?? driftAt(at, row, needed.has(at))),
    OneOf.partitionArray(['missing', 'extraneous', 'changed'])
  )
  const findings = {
    lockFile: path.relative(folder, file),
    installed: paths.length,
    ...drift,
    hint: hintFor(
      drift.missing.map(({ path }) => locked[path]),
      paths.flatMap((at) => locked[at] ?? [])
    ),
    manifests: Object.values(manifests)
  }
  const unreadable = RR.toReadonlyArray(reasons).map(([path, reason]) => ({ path, reason }))
  return unreadable.length > 0 ? EB.both(unreadable, findings) : EB.right(findings)
}

/** `omit` is as for `npm install --omit`. */
export const audit = (folder: string, omit: ReadonlyArray<string>): Audit => {
  const file = lockFileFor(folder)
  return pipe(
    readLock(file),
    E.mapLeft((reason) => [{ path: file, reason }]),
    EB.rightAndThen((packages) => compare(folder, file, packages, omit))
  )
}
