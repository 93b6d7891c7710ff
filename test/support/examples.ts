import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import * as fs from 'node:fs'
import * as os from 'node:os'
import * as path from 'node:path'

export const root = path.resolve(__dirname, '../..')

export const commandFor = (name: string) => ['--import', 'tsx', `examples/${name}/main.ts`]

/** Runs an example in a process of its own, against the built package. */
export const runExample = (name: string, args: Array<string> = [], options: SpawnSyncOptions = {}) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...commandFor(name), ...args], {
    cwd: root,
    timeout: 50_000,
    ...options
  })
  return { status, stdout: String(stdout), stderr: String(stderr) }
}

export const printed = (...lines: Array<string>) => ({
  status: 0,
  stdout: lines.map((line) => `${line}\n`).join(''),
  stderr: ''
})

export const failed = (...lines: Array<string>) => ({
  status: 1,
  stdout: '',
  stderr: lines.map((line) => `${line}\n`).join('')
})

/** Makes temporary folders of files, which are removed after the tests. An object is written as JSON. */
export const useFolders = () => {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'any-of-')))
  afterAll(() => fs.rmSync(base, { recursive: true }))
  return (files: Record<string, unknown>) => {
    const folder = fs.mkdtempSync(path.join(base, 'case '))
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      fs.writeFileSync(
        path.join(folder, name),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)
      )
    }
    return folder
  }
}
