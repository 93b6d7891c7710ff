// Which of the locked packages must be there.
import * as path from 'node:path'
import type { Locked, Packages } from './formats'

/** What `npm install --omit` can leave out. */
export const KINDS: ReadonlyArray<string> = ['dev', 'optional', 'peer']

export const isOmitted = (entry: Locked, omit: ReadonlyArray<string>): boolean =>
  omit.some((kind) => Reflect.get(entry, kind))

/** For when packages of a kind are missing and none of that kind is installed, unless the install never happened. */
export const hintFor = (missing: ReadonlyArray<Locked>, installed: ReadonlyArray<Locked>): string | undefined => {
  const has = (entries: ReadonlyArray<Locked>, kind: string): boolean => entries.some((one) => isOmitted(one, [kind]))
  if (installed.length === 0 && missing.some((one) => !isOmitted(one, KINDS))) return undefined
  const kind = ['dev', 'peer'].find((kind) => has(missing, kind) && !has(installed, kind))
  return kind && `Hint: no ${kind} package is installed. If that is meant, audit with --omit=${kind}`
}

type Edge = readonly [name: string, isOptional: boolean]

/** What a package depends on. The last field to name a dependency decides whether it is optional. */
const edgesOf = (entry: Locked, omit: ReadonlyArray<string>): ReadonlyMap<string, boolean> => {
  const named = (kind: string, field: unknown, isOptional: (name: string) => boolean): ReadonlyArray<Edge> =>
    Object.keys(Object(omit.includes(kind) ? {} : field)).map((name) => [name, isOptional(name)])
  return new Map([
    ...named('peer', entry.peerDependencies, (name) => Boolean(Object(entry.peerDependenciesMeta)[name]?.optional)),
    ...named('prod', entry.dependencies, () => false),
    ...named('optional', entry.optionalDependencies, () => true),
    ...named('dev', entry.devDependencies, () => false)
  ])
}

/** As Node looks for a package: in each node_modules on the way up. */
const resolve = (packages: Packages, from: string, name: string): string | undefined => {
  const at = path.posix.join(from, 'node_modules', name)
  if (Object.hasOwn(packages, at)) return at
  return from === path.posix.dirname(from) ? undefined : resolve(packages, path.posix.dirname(from), name)
}

/** What the project reaches through its dependencies. An optional one counts only if it is installed. */
export const neededBy = (
  packages: Packages,
  isInstalled: (at: string) => boolean,
  omit: ReadonlyArray<string>
): ReadonlySet<string> => {
  const needed = new Set(['', ...Object.keys(packages).filter((at) => packages[at].link && isInstalled(at))])
  // A Set's loop also visits what is added on the way.
  for (const from of needed) {
    const entry = packages[from] ?? {}
    if (entry.link) needed.add(String(entry.resolved))
    for (const [name, isOptional] of edgesOf(entry, omit)) {
      const at = resolve(packages, from, name)
      if (at !== undefined && (!isOptional || isInstalled(at))) needed.add(at)
    }
  }
  return needed
}
