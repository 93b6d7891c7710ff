// What was removed, added and changed between two JSON Lines files that are sorted by a key, in flat memory:
//   npx tsx examples/reconcile/main.ts [before.jsonl after.jsonl] [--key id]...
import { constTrue, pipe } from 'fp-ts/function'
import { once } from 'node:events'
import * as path from 'node:path'
import { parseArgs } from 'node:util'
import { align } from 'fp-ts-any-of/align/ReadonlyArray'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import { sortedCogroup } from 'fp-ts-any-of/join/AsyncIterable'
import { diff } from 'fp-ts-any-of/join/ReadonlyArray'
import { canonical } from './json'
import { open } from './lines'
import { sharedOrd } from './order'
import { type Row, rowsOf } from './records'

/** Among the rows of one key, equal ones cancel, and the rest pair in order. */
const changesIn: (group: EB.EitherOrBoth<ReadonlyArray<Row>>) => ReadonlyArray<EB.EitherOrBoth<Row>> = EB.match(
  (befores) => befores.map(EB.left),
  (afters) => afters.map(EB.right),
  (befores, afters) => {
    if (befores.length === afters.length && befores.every(({ text }, i) => text === afters[i].text)) return []
    const rest = pipe(befores, diff(afters, { key: ({ record }) => canonical(record), eq: { equals: constTrue } }))
    const removed = rest.filter(EB.isLeft).map(({ left }) => left)
    const added = rest.filter(EB.isRight).map(({ right }) => right)
    return pipe(removed, align(added))
  }
)

const lineFor: (change: EB.EitherOrBoth<Row>) => string = EB.match(
  (before) => `{"change":"removed","before":${before.text}}\n`,
  (after) => `{"change":"added","after":${after.text}}\n`,
  (before, after) => `{"change":"changed","before":${before.text},"after":${after.text}}\n`
)

const USAGE = 'Usage: main.ts [before.jsonl after.jsonl] [--key id]...'

const main = async (): Promise<void> => {
  const { positionals, values } = parseArgs({
    options: { key: { type: 'string', multiple: true, default: ['id'] }, help: { type: 'boolean' } },
    allowPositionals: true
  })
  const files =
    positionals.length === 0 ? ['before.jsonl', 'after.jsonl'].map((name) => path.join(__dirname, name)) : positionals
  if (values.help) return console.log(USAGE)
  if (files.length !== 2) throw new Error(USAGE)
  const [before, after] = await Promise.all(files.map(open))
  const ord = await sharedOrd(before, after, values.key)

  const groups = pipe(
    rowsOf(before, values.key),
    sortedCogroup(rowsOf(after, values.key), { leftKey: (row) => row.key, rightKey: (row) => row.key, ord })
  )
  for await (const group of groups) {
    // While the reader is behind, nothing is pulled, so neither file is read further.
    for (const change of changesIn(group))
      if (!process.stdout.write(lineFor(change))) await once(process.stdout, 'drain')
  }
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(error.message)
  process.exit(error.code === 'EPIPE' ? 0 : 1)
})

main().catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
