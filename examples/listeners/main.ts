// Starts a TCP or a Unix-socket server for each entry of a config, calls each once, and stops:
//   npx tsx examples/listeners/main.ts [config.json]
// Port 0 is a free port. A relative path is in a temporary folder.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import reporter from 'io-ts-reporters'
import { once } from 'node:events'
import * as fs from 'node:fs'
import * as net from 'node:net'
import * as os from 'node:os'
import * as path from 'node:path'
import type { Duplex } from 'node:stream'
import { text } from 'node:stream/consumers'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'
import * as OneOf from 'fp-ts-any-of/OneOf'

const Listener = OneOfC.untagged({ tcp: t.type({ port: t.Int }), unix: t.type({ path: t.string }) })
type Listener = t.TypeOf<typeof Listener>

type Connection = OneOf.OneOf<{ tcp: net.Socket; unix: net.Socket }>

/** The one handler. It sees a stream, and can still ask which kind it has. */
const serve = (connection: Connection): void => {
  const stream = pipe(connection, OneOf.delegate<Duplex>())
  stream.once('data', (data: Buffer) => stream.end(`${data} over ${connection._tag}`))
}

const tryOut = async (listener: Listener, folder: string): Promise<string> => {
  const server = net.createServer((socket) => serve(OneOf.of(listener._tag, socket)))
  server.listen(
    pipe(
      listener,
      OneOf.match({
        tcp: ({ port }) => ({ host: '127.0.0.1', port }),
        unix: (unix) => ({ path: path.resolve(folder, unix.path) })
      })
    )
  )
  await once(server, 'listening')
  const address = server.address() ?? ''
  const client = typeof address === 'string' ? net.connect(address) : net.connect(address.port, address.address)
  client.write('hello')
  return text(client).finally(() => server.close())
}

const main = async (file = path.join(__dirname, 'config.json')): Promise<void> => {
  const config = t.array(Listener).decode(JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')))
  if (E.isLeft(config)) throw new Error(reporter.report(config).join('\n'))
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'listeners-'))
  try {
    console.log((await Promise.all(config.right.map((listener) => tryOut(listener, folder)))).join('\n'))
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

main(process.argv[2]).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
