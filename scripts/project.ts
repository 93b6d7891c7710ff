// What the scripts share: where things are, and how to run a tool.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as path from 'node:path'

export const root: string = path.resolve(__dirname, '..')

/** Runs a command with the project's tools on the path. A failure ends the script. */
export const run = (command: string, args: ReadonlyArray<string>, cwd: string = root): void => {
  const PATH = [path.join(root, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter)
  const { status, error } = spawnSync(command, args, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, PATH },
    // On Windows, npm and the tools that it installs are batch files.
    shell: process.platform === 'win32'
  })
  if (status !== 0) fail(`${command} ${args.join(' ')} failed in ${cwd}${error ? `: ${error.message}` : ''}`)
}

export const fail = (message: string): never => {
  console.error(message)
  process.exit(1)
}

/** The files under a folder, sorted, relative to it, with forward slashes. */
export const filesUnder = (folder: string): ReadonlyArray<string> =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name]
    )
    .sort()

export const read = (...segments: ReadonlyArray<string>): string =>
  fs.readFileSync(path.resolve(root, ...segments), 'utf8')

export const write = (file: string, content: string | object): void => {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`)
}

/** An empty folder under `.cache/`, from where the project's dependencies resolve. */
export const scratch = (name: string): string => {
  const folder = path.join(root, '.cache', name)
  fs.rmSync(folder, { recursive: true, force: true })
  fs.mkdirSync(folder, { recursive: true })
  return folder
}

const modules = (): ReadonlyArray<string> => filesUnder(path.join(root, 'src')).map((file) => file.replace(/\.ts$/, ''))

const isClosed = (module: string): boolean => module === 'index' || module.split('/').includes('internal')

/** The import paths of the public modules, such as `codec/OneOf`. */
export const publicModules = (): ReadonlyArray<string> => modules().filter((module) => !isClosed(module))

/** The paths under src/ that users must not be able to import. */
export const closedModules = (): ReadonlyArray<string> => modules().filter(isClosed)

/** Installs a folder that has a package.json of its own, unless that is done, and gives its node_modules. */
export const install = (folder: string): string => {
  const modified = (file: string): number =>
    fs.statSync(path.join(root, folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json'))
    run('npm', ['ci'], path.join(root, folder))
  return path.join(root, folder, 'node_modules')
}
