// Proves that the package works for its users: installed outside the checkout, from `npm pack` and from a git URL.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as os from 'node:os'
import * as path from 'node:path'
import { pathToFileURL } from 'node:url'
import { closedModules, fail, filesUnder, install, publicModules, read, root, run, write } from './project'

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'fp-ts-any-of-'))
process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }))

const { name, version, peerDependencies } = JSON.parse(read('package.json'))
const peers = Object.keys(peerDependencies)
const oldest = (peer: string): string => `${peer}@${/[\d.]+/.exec(peerDependencies[peer])}`
const specifiers = [name, ...publicModules().map((module) => `${name}/${module}`)]

const exporting = (modules: ReadonlyArray<string>): string =>
  modules.map((module, i) => `export * as m${i} from '${module}'\n`).join('')

const consumer = (title: string, ...dependencies: ReadonlyArray<string>): string => {
  console.log(`\n${title}`)
  const folder = fs.mkdtempSync(path.join(work, 'consumer-'))
  fs.cpSync(path.join(root, 'scripts/consumer'), folder, { recursive: true })
  write(path.join(folder, 'package.json'), { private: true })
  write(path.join(folder, 'modules.json'), specifiers)
  write(
    path.join(folder, 'closed.json'),
    closedModules().map((module) => `${name}/${module}`)
  )
  write(path.join(folder, 'every.ts'), exporting(specifiers))
  // The declarations of fast-check itself don't resolve under node10.
  write(path.join(folder, 'node10.ts'), exporting(specifiers.filter((module) => module !== `${name}/codec/Arbitrary`)))
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...dependencies], folder)
  return folder
}

/** Each program asserts, and then says so: one that did nothing would not pass. */
const runs = (folder: string, file: string): void => {
  const output = execFileSync(process.execPath, [file], { cwd: folder, encoding: 'utf8' })
  if (output !== 'ok\n') fail(`${file} printed ${JSON.stringify(output)}`)
  console.log(`  ${file} runs`)
}

// `skipLibCheck` is off, and `declaration` fails on an inferred type that only an unexported module could name.
const compiles = (folder: string, module: string, resolution: string, ...files: ReadonlyArray<string>): void => {
  const strictest = ['--strict', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess', '--declaration']
  run(
    'tsc',
    [
      ...strictest,
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
      '--outDir',
      resolution,
      ...files
    ],
    folder
  )
  // The compiler follows the pattern in `exports`, and overlooks the paths that are closed beside it.
  for (const file of filesUnder(path.join(folder, resolution)).filter((file) => /\.d\.m?ts$/.test(file)))
    if (read(folder, resolution, file).includes('/internal/')) fail(`${file} names an internal module.`)
  console.log(`  ${files.join(', ')} compile with ${resolution}`)
}

const worksInNode = (folder: string): void => {
  compiles(folder, 'node16', 'node16', 'every.ts', 'program.ts', 'native.mts')
  for (const file of ['node16/program.js', 'node16/native.mjs', 'loading.mjs']) runs(folder, file)
}

run('npm', ['pack', '--silent', '--pack-destination', work])
const tarball = path.join(work, `${name}-${version}.tgz`)
run('publint', ['--strict', tarball])
run('attw', [tarball, '--format', 'ascii', '--quiet', '--entrypoints', '.', ...publicModules()])

const packed = consumer('From npm pack', tarball, ...peers)
worksInNode(packed)
compiles(packed, 'commonjs', 'node10', 'node10.ts', 'program.ts')
compiles(packed, 'esnext', 'bundler', 'every.ts', 'program.ts')
run('esbuild', ['program.ts', '--bundle', '--minify', '--log-level=warning', '--outfile=esbuild/program.js'], packed)
runs(packed, 'esbuild/program.js')
run('node', [path.join(install('docs/site'), 'vite/bin/vite.js'), 'build', '--logLevel', 'warn'], packed)
runs(packed, 'dist/program.mjs')

worksInNode(consumer('With the oldest peers', tarball, ...peers.map(oldest)))

const bare = consumer('Without io-ts', tarball, 'fp-ts')
for (const peer of ['io-ts', 'fast-check'])
  if (fs.existsSync(path.join(bare, 'node_modules', peer))) fail(`${peer} was installed, though it is optional.`)
compiles(bare, 'node16', 'node16', 'root.ts')
runs(bare, 'node16/root.js')

worksInNode(consumer('From a git URL, at the last commit', `git+${pathToFileURL(root)}`, ...peers))
