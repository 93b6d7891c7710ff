// Writes the decoding figures, as a table in docs/performance.md and as a chart, from the benchmark's output:
//   npm run bench -- nested | npm run docs:chart
import * as fs from 'node:fs'
import * as path from 'node:path'
import { fail, read, root, run, write } from './project'

const PEERS = ['io-ts alone', 'zod', '`z.compile`', 'arktype']

/** The benchmark's name for each work that is drawn, and the chart's. */
const DRAWN: Record<string, string> = {
  observations: 'Observations, with groups',
  'orders, open': 'Orders, open structs',
  'orders, exact': 'Orders, exact structs',
  'orders, one in ten invalid': 'One order in ten invalid'
}

/** For each work, each peer's time over ours. */
const figures = new Map<string, Map<string, number>>()
for (const [, work, peer, ratio] of fs.readFileSync(0, 'utf8').matchAll(/^\| (.+?) \| (.+?) \| ([\d.]+)× \|/gm))
  figures.set(work, (figures.get(work) ?? new Map()).set(peer, Number(ratio)))

const ratioOf = (work: string, peer: string): number =>
  figures.get(work)?.get(peer) ?? fail(`No figure for "${work}" beside ${peer}: pipe in \`npm run bench -- nested\`.`)

const [WIDTH, ROW, ONE, DECADE] = [440, 19, 250, 72]

/** The scale is logarithmic, so that twice as fast and half as fast are equally long. */
const bar = (peer: string, ratio: number, y: number): string => {
  const length = Math.abs(Math.log10(ratio)) * DECADE
  const [x, labelX] = ratio < 1 ? [ONE - length, ONE + 6] : [ONE, ONE + length + 6]
  return [
    `<text class="note" x="30" y="${y + 11}">${peer.replaceAll('`', '')}</text>`,
    `<rect class="${ratio < 1 ? 'lost' : 'won'}" x="${x.toFixed(1)}" y="${y}" width="${length.toFixed(
      1
    )}" height="13"/>`,
    `<text x="${labelX.toFixed(1)}" y="${y + 11}">${ratio}×</text>`
  ].join('')
}

const groups = Object.entries(DRAWN).flatMap(([work, title]) => [
  { work, title },
  { work: `${work}, compiled`, title: `${title}, with compile` }
])
const TOP = 62
const GROUP = 30 + PEERS.length * ROW
const height = TOP + groups.length * GROUP + 4

const marks = groups.flatMap(({ work, title }, i) => {
  const y = TOP + i * GROUP
  return [
    `<text class="name" x="16" y="${y + 14}">${title}</text>`,
    ...PEERS.map((peer, j) => bar(peer, ratioOf(work, peer), y + 24 + j * ROW)),
    `<path class="axis" d="M${ONE} ${y + 21}v${PEERS.length * ROW}"/>`
  ]
})

write(
  path.join(root, 'docs/pictures/speed.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>Decoding nested payloads: each library's time over ours, on a logarithmic scale</title>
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
    .map(([work, ratios]) => row([work, ...PEERS.map((peer) => cell(ratios.get(peer)))]))
].join('')

const [PAGE, TABLE] = ['docs/performance.md', /^\| Work +\| io-ts alone.*\n(\|.*\n)+/m]
if (!TABLE.test(read(PAGE))) fail(`${PAGE} has no table to replace.`)
write(path.join(root, PAGE), read(PAGE).replace(TABLE, table))
run('prettier', ['--write', '--loglevel', 'warn', PAGE])
