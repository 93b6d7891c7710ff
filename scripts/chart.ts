// Writes the decoding figures, as a table in docs/performance.md and as a chart, from the benchmark's output:
//   OBSERVATIONS=file npm run bench -- files,nested | npm run docs:chart
// Given the output of several runs, it takes the median of each figure.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { fail, read, root, run, write } from './project'

const PEERS = ['io-ts alone', 'zod', '`z.compile`', 'arktype']

const DRAWN_PEERS = ['io-ts alone', 'zod', 'arktype']

const groups = [
  { work: "FHIR's examples", title: 'By default' },
  { work: "FHIR's examples, compiled", title: 'With compile' }
]

/** For each work, each peer's time over ours in each run. */
const figures = new Map<string, Map<string, ReadonlyArray<number>>>()
for (const [, work, peer, ratio] of fs.readFileSync(0, 'utf8').matchAll(/^\| (.+?) \| (.+?) \| ([\d.]+)× \|/gm)) {
  const peers = figures.get(work) ?? new Map<string, ReadonlyArray<number>>()
  figures.set(work, peers.set(peer, [...(peers.get(peer) ?? []), Number(ratio)]))
}

const median = (ratios: ReadonlyArray<number> = []): number | undefined =>
  [...ratios].sort((a, b) => a - b)[(ratios.length - 1) >> 1]

const ratioOf = (work: string, peer: string): number =>
  median(figures.get(work)?.get(peer)) ?? fail(`No figure for "${work}" beside ${peer}: pipe in the suite "files".`)

const [WIDTH, ROW, ONE, DECADE] = [440, 19, 250, 72]

/** The scale is logarithmic, so that twice as fast and half as fast are equally long. */
const bar = (peer: string, ratio: number, y: number): string => {
  const length = Math.abs(Math.log10(ratio)) * DECADE
  const [x, labelX] = ratio < 1 ? [ONE - length, ONE + 6] : [ONE, ONE + length + 6]
  return [
    `<text class="note" x="30" y="${y + 11}">${peer}</text>`,
    `<rect class="${ratio < 1 ? 'lost' : 'won'}" x="${x.toFixed(1)}" y="${y}" width="${length.toFixed(
      1
    )}" height="13"/>`,
    `<text x="${labelX.toFixed(1)}" y="${y + 11}">${ratio}×</text>`
  ].join('')
}

const TOP = 62
const GROUP = 30 + DRAWN_PEERS.length * ROW
const height = TOP + groups.length * GROUP + 4

const marks = groups.flatMap(({ work, title }, i) => {
  const y = TOP + i * GROUP
  return [
    `<text class="name" x="16" y="${y + 14}">${title}</text>`,
    ...DRAWN_PEERS.map((peer, j) => bar(peer, ratioOf(work, peer), y + 24 + j * ROW)),
    `<path class="axis" d="M${ONE} ${y + 21}v${DRAWN_PEERS.length * ROW}"/>`
  ]
})

write(
  path.join(root, 'docs/pictures/speed.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>Decoding real medical records: each library's time over ours, on a logarithmic scale</title>
  <style>
    svg { font: 14px system-ui, sans-serif; fill: #1f2328 }
    .card { fill: #f6f8fa }
    .axis { stroke: #6e7781 }
    .note { fill: #57606a }
    .name { font-weight: 600 }
    .won { fill: #1d63d8 }
    .lost { fill: #b45309 }
    @media (prefers-color-scheme: dark) {
      svg { fill: #e6edf3 }
      .card { fill: #20242b }
      .note { fill: #a8b1bb }
      .won { fill: #6ea8fe }
      .lost { fill: #f0a050 }
    }
  </style>
  <rect class="card" width="${WIDTH}" height="${height}" rx="10"/>
  <text class="note" x="16" y="26">The other's time over ours, on a logarithmic scale</text>
  <text class="lost" x="${ONE - 8}" y="50" text-anchor="end">← we are slower</text>
  <text class="won" x="${ONE + 8}" y="50">we are faster →</text>
  ${marks.join('\n  ')}
</svg>
`
)

const cell = (ratio: number | undefined): string =>
  ratio === undefined ? '' : ratio < 1 ? `**${ratio}×**` : `${ratio}×`
const row = (cells: ReadonlyArray<string>): string => `| ${cells.join(' | ')} |\n`
const table = [
  row(['Work', ...PEERS]),
  row(['Work', ...PEERS].map(() => '---')),
  ...[...figures]
    .filter(([, ratios]) => ratios.has(PEERS[0]))
    .map(([work, ratios]) => row([work, ...PEERS.map((peer) => cell(median(ratios.get(peer))))]))
].join('')

const [PAGE, TABLE] = ['docs/performance.md', /^\| Work +\| io-ts alone.*\n(\|.*\n)+/m]
if (!TABLE.test(read(PAGE))) fail(`${PAGE} has no table to replace.`)
write(path.join(root, PAGE), read(PAGE).replace(TABLE, table))
run('prettier', ['--write', '--loglevel', 'warn', PAGE])
