import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as path from 'node:path'
import { align } from 'fp-ts-any-of/align/ReadonlyRecord'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as OneOf from 'fp-ts-any-of/OneOf'
import { packagesIn, readJson } from './disk'
import { Lock, type Locked, Manifest } from './formats'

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
  readonly installed: number
  readonly missing: ReadonlyArray<Entry>
  readonly extraneous: ReadonlyArray<Entry>
  readonly changed: ReadonlyArray<Entry>
  readonly manifests: ReadonlyArray<Manifest>
}

/** A Left if the lock file can't be read. Otherwise the findings, in a Both if some manifests can't. */
export type Audit = EB.EitherOrBoth<ReadonlyArray<Unreadable>, Findings>

type Packages = RR.ReadonlyRecord<string, Locked>
type Drift = OneOf.OneOf<{ missing: Entry; extraneous: Entry; changed: Entry }>

const isPackage = (at: string): boolean => at.split('/').includes('node_modules')

const readLock = (file: string): E.Either<ReadonlyArray<Unreadable>, Packages> =>
  pipe(
    readJson(file, Lock),
    E.flatMap(({ lockfileVersion = 1, packages }) =>
      E.fromNullable(lockfileVersion < 2 ? 'is too old: run `npm install` with npm 7 or later' : 'has no "packages"')(
        packages
      )
    ),
    E.mapLeft((reason) => [{ path: file, reason }])
  )

/** A link to a workspace has the workspace's version. */
const lockedIn = (packages: Packages): Packages =>
  pipe(
    packages,
    RR.filterWithIndex(isPackage),
    RR.map((entry) => (entry.link ? { ...packages[String(entry.resolved)], ...entry } : entry))
  )

/** The lock file's other entries are the workspaces, which may have a node_modules of their own. */
const installedIn = (project: string, packages: Packages): ReadonlyArray<string> =>
  [...new Set(['', ...Object.keys(packages)])]
    .filter((at) => !isPackage(at))
    .flatMap((at) => packagesIn(project, path.posix.join(at, 'node_modules')))

const versionOf = ({ version }: Manifest): string | undefined =>
  typeof version === 'string' || typeof version === 'number' ? String(version) : undefined

/** To npm, `v1.0.0` and `1.0.0+build` are `1.0.0`. */
const clean = (version: string | undefined): string | undefined => version?.trim().replace(/^[=v]+|\+.*$/g, '')

const driftAt = (path: string, row: EB.EitherOrBoth<Locked, Manifest>): ReadonlyArray<Drift> =>
  pipe(
    row,
    EB.match<Locked, Manifest, ReadonlyArray<Drift>>(
      (lock) =>
        lock.optional || lock.devOptional || lock.extraneous
          ? []
          : [OneOf.of('missing', { path, locked: lock.version })],
      (manifest) => [OneOf.of('extraneous', { path, installed: versionOf(manifest) })],
      ({ version }, manifest) =>
        version === undefined || clean(version) === clean(versionOf(manifest))
          ? []
          : [OneOf.of('changed', { path, locked: version, installed: versionOf(manifest) })]
    )
  )

const compare = (project: string, packages: Packages): Audit => {
  const paths = installedIn(project, packages)
  const { left: reasons, right: manifests } = RR.separate(
    Object.fromEntries(paths.map((at) => [at, readJson(path.join(project, at, 'package.json'), Manifest)]))
  )
  const drift = pipe(
    lockedIn(packages),
    RR.filterWithIndex((at) => !RR.has(at, reasons)),
    align(manifests),
    RR.toReadonlyArray,
    RA.flatMap(([at, row]) => driftAt(at, row)),
    OneOf.partitionArray(['missing', 'extraneous', 'changed'])
  )
  const findings = { installed: paths.length, ...drift, manifests: Object.values(manifests) }
  const unreadable = RR.toReadonlyArray(reasons).map(([path, reason]) => ({ path, reason: `package.json ${reason}` }))
  return unreadable.length > 0 ? EB.both(unreadable, findings) : EB.right(findings)
}

export const audit = (project: string): Audit =>
  pipe(
    readLock(path.join(project, 'package-lock.json')),
    EB.rightAndThen((packages) => compare(project, packages))
  )
