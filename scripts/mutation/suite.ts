// Runs a test file's tests one at a time in this process, with Jest's own `expect`, `each` and mock functions.
import { jestExpect as expect } from '@jest/expect'
import { bind } from 'jest-each'
import { fn } from 'jest-mock'
import { type Context, SnapshotState } from 'jest-snapshot'
import * as path from 'node:path'
import { createContext, Script } from 'node:vm'
import { root } from '../project'
import { freshRequire } from './modules'

type Body = () => unknown

export interface Suite {
  readonly names: ReadonlyArray<string>
  /** Rejects if the test fails, and with a `TooSlow` if it takes longer than `ms`. */
  readonly run: (index: number, ms: number) => Promise<void>
}

export class TooSlow extends Error {}

const [watched, call] = [createContext(), new Script('body()')]

/** The script's timeout stops a loop that never ends, and the timer a promise that never settles. */
const within = async (ms: number, body: Body): Promise<void> => {
  let timer: NodeJS.Timeout | undefined
  try {
    const result: unknown = call.runInContext(Object.assign(watched, { body }), { timeout: Math.ceil(ms) })
    await Promise.race([result, new Promise((_, reject) => (timer = setTimeout(reject, ms, new TooSlow())))])
  } catch (error) {
    throw Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new TooSlow() : error
  } finally {
    clearTimeout(timer)
  }
}

const LOADING_MS = 30_000

// Hono's server for Node replaces these, and the next file must find Node's own.
const natives = { Request: { value: Request }, Response: { value: Response } }

const snapshotsOf = (file: string): SnapshotState =>
  new SnapshotState(path.join(path.dirname(file), '__snapshots__', `${path.basename(file)}.snap`), {
    rootDir: root,
    snapshotFormat: { escapeString: false, printBasicPrototype: false },
    updateSnapshot: 'none'
  })

/** Loads a file, and all that it imports, afresh. Every `beforeAll` in it runs before `use`, and every `afterAll` after. */
export const withSuite = async <A>(
  file: string,
  sourceOf: (file: string) => string,
  use: (suite: Suite) => Promise<A>
): Promise<A> => {
  const [names, bodies, before, after]: [Array<string>, Array<Body>, Array<Body>, Array<Body>] = [[], [], [], []]
  const groups: Array<string> = []
  const withEach = (define: (name: string, body: Body) => void): object =>
    // With `false`, no body is given a `done` callback.
    Object.assign(define, { each: bind(define as Parameters<typeof bind>[0], false) })
  Object.defineProperties(globalThis, natives)
  Object.assign(globalThis, {
    expect,
    jest: { fn },
    beforeAll: (body: Body) => before.push(body),
    afterAll: (body: Body) => after.push(body),
    describe: withEach((name, body) => {
      groups.push(name)
      body()
      groups.pop()
    }),
    test: withEach((name, body) => {
      names.push([...groups, name].join(' '))
      bodies.push(body)
    })
  })
  const require = freshRequire(sourceOf)
  await within(LOADING_MS, () => [path.join(root, 'test/support/seed.ts'), file].forEach(require))
  const state: Partial<Context> = { snapshotState: snapshotsOf(file) }
  expect.setState(state)
  for (const body of before) await body()
  try {
    return await use({
      names,
      run: async (index, ms) => {
        expect.setState({ currentTestName: names[index], suppressedErrors: [] })
        await within(ms, bodies[index])
        // A snapshot that differs doesn't throw.
        const [mismatch] = expect.getState().suppressedErrors
        if (mismatch) throw mismatch
      }
    })
  } finally {
    for (const body of after) await body()
  }
}
