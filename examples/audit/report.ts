import * as AO from 'fp-ts-any-of/AnyOf'
import type { Findings, Unreadable } from './audit'
import type { Manifest } from './formats'

const MAX_LISTED = 10

export const toJson = (
  { installed, missing, extraneous, changed, hint }: Findings,
  unreadable: ReadonlyArray<Unreadable>
): string => JSON.stringify({ installed, missing, extraneous, changed, unreadable, hint }, null, 2)

// Names and versions come from disk, and a terminal would act on a control character in one.
const printable = (line: string): string => line.replace(/\p{Cc}/gu, '?')

const section = (title: string, lines: ReadonlyArray<string>): ReadonlyArray<string> => [
  ...(lines.length > 0 ? [`${title} (${lines.length})`] : []),
  ...lines.slice(0, MAX_LISTED).map((line) => `  ${printable(line)}`),
  ...(lines.length > MAX_LISTED ? [`  and ${lines.length - MAX_LISTED} more: --json lists them all`] : [])
]

const tally = (shapes: ReadonlyArray<string>): string =>
  [...new Set(shapes)]
    .map((shape) => ({ shape, count: shapes.filter((other) => other === shape).length }))
    .sort((a, b) => b.count - a.count)
    .map(({ shape, count }) => `${count} ${shape}`)
    .join(', ')

const described: (entryPoints: Manifest['entryPoints']) => string = AO.match(
  () => 'neither',
  () => 'main only',
  () => 'exports only',
  () => 'both'
)

const shapes = (manifests: ReadonlyArray<Manifest>): ReadonlyArray<string> => [
  '',
  `Shapes (${manifests.length} read)`,
  `  repository     ${tally(manifests.map(({ repository }) => repository._tag))}`,
  `  bin            ${tally(manifests.map(({ bin }) => bin._tag))}`,
  `  main, exports  ${tally(manifests.map(({ entryPoints }) => described(entryPoints)))}`
]

const ABOUT =
  'fp-ts-any-of aligned the lock file with the disk, and decoded the shapes: see examples/audit and docs/joins.md'

const verdict = (drift: number, unreadable: number): string =>
  drift > 0
    ? 'Drift from'
    : unreadable > 0
    ? `Could not check ${unreadable} ${unreadable === 1 ? 'package' : 'packages'} against`
    : 'No drift from'

export const toText = (
  { lockFile, installed, missing, extraneous, changed, hint, manifests }: Findings,
  unreadable: ReadonlyArray<Unreadable>
): string => {
  const drift = missing.length + extraneous.length + changed.length
  return [
    `${verdict(drift, unreadable.length)} ${lockFile} (${installed} installed)`,
    ...section(
      'Missing',
      missing.map(({ path, locked = '' }) => `${path} ${locked}`)
    ),
    ...(hint === undefined ? [] : [hint]),
    ...section(
      'Extraneous',
      extraneous.map(({ path, installed = '' }) => `${path} ${installed}`)
    ),
    ...section(
      'Changed',
      changed.map(({ path, locked, installed = 'no version' }) => `${path} ${locked} -> ${installed}`)
    ),
    ...section(
      'Warning: unreadable',
      unreadable.map(({ path, reason }) => `${path}: ${reason}`)
    ),
    ...(manifests.length > 0 ? shapes(manifests) : []),
    '',
    ABOUT
  ].join('\n')
}
