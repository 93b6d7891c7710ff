// What was removed, added and changed between two JSON Lines files that are sorted by one field, in flat memory:
//   npx tsx examples/reconcile/main.ts [before.jsonl after.jsonl] [--key id]
// Records with the same key pair in order.
import { pipe } from 'fp-ts/function'
import { once } from 'node:events'
import * as path from 'node:path'
import { parseArgs } from 'node:util'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import { mergeJoinBy } from 'fp-ts-any-of/join/AsyncIterable'
import { compare, isSame, type Row, rowsOf } from './records'

const lineFor: (pair: EB.EitherOrBoth<Row>) => string = EB.match(
  (before) => `{"change":"removed","before":${before.text}}\n`,
  (after) => `{"change":"added","after":${after.text}}\n`,
  (before, after) =>
    isSame(before, after) ? '' : `{"change":"changed","before":${before.text},"after":${after.text}}\n`
)

const USAGE = 'Usage: main.ts [before.jsonl after.jsonl] [--key id]'

const main = async (): Promise<void> => {
  const { positionals, values } = parseArgs({
    options: { key: { type: 'string', default: 'id' }, help: { type: 'boolean' } },
    allowPositionals: true
  })
  const files =
    positionals.length === 0 ? ['before.jsonl', 'after.jsonl'].map((name) => path.join(__dirname, name)) : positionals
  if (values.help) return console.log(USAGE)
  if (files.length !== 2) throw new Error(USAGE)
  const [before, after] = files.map((file) => rowsOf(file, values.key))

  for await (const pair of pipe(before, mergeJoinBy(after, compare))) {
    const line = lineFor(pair)
    // While the reader is behind, nothing is pulled, so neither file is read further.
    if (line !== '' && !process.stdout.write(line)) await once(process.stdout, 'drain')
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
