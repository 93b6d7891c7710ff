// Compiles and runs every TypeScript block of the README and the guides, each as a program of its own, against the
// built package. `assert` is in scope. A `text` block right after one is what it must print.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as path from 'node:path'
import { fail, filesUnder, install, read, root, run, scratch, write } from './project'

interface Snippet {
  readonly place: string
  readonly file: string
  readonly code: string
  readonly output: string | undefined
}

const BLOCK = /^```(?:ts|typescript)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```$)?/gm

const snippetsOf = (page: string): ReadonlyArray<Snippet> => {
  const text = read(page)
  return [...text.matchAll(BLOCK)].map(({ 1: code, 2: output, index }) => {
    const place = `${page}:${text.slice(0, index).split('\n').length}`
    return { place, file: place.replace(/\W/g, '_'), code, output }
  })
}

// Top-level `await` needs an ES module, where Node can't import `fp-ts/Either`. So a block is checked as a bundler
// would see it, and bundled to run.
const work = scratch('snippets')
// The libraries that one guide works with. The others are found further up.
fs.symlinkSync(install('test/interop'), path.join(work, 'node_modules'), 'junction')
const pages = ['README.md', ...filesUnder(path.join(root, 'docs')).map((file) => `docs/${file}`)]
const snippets = pages
  .filter((page) => page.endsWith('.md') && !/^docs\/(modules|site\/pages)\//.test(page))
  .flatMap(snippetsOf)
if (snippets.length === 0) fail('No snippets found.')

for (const { file, code } of snippets) {
  write(path.join(work, `${file}.ts`), `import assert from 'node:assert/strict'; ${code}`)
}
write(path.join(work, 'tsconfig.json'), {
  extends: '../../tsconfig.json',
  compilerOptions: { module: 'ESNext', moduleResolution: 'Bundler' },
  include: ['*.ts']
})
run('tsc', ['-p', work])
const entries = snippets.map(({ file }) => `${file}.ts`)
const bundle = ['--bundle', '--platform=node', '--format=esm', '--main-fields=module,main', '--log-level=warning']
// These are CommonJS, whose `require` of Node's own modules fails inside an ES bundle.
const external = ['--external:express', '--external:fastify']
run('esbuild', [...entries, ...bundle, ...external, '--outdir=out', '--out-extension:.js=.mjs'], work)

for (const { place, file, output } of snippets) {
  const result = spawnSync(process.execPath, [`out/${file}.mjs`], { cwd: work, encoding: 'utf8', timeout: 30_000 })
  if (result.status !== 0) fail(`${place} failed:\n${result.error?.message ?? result.stderr}`)
  if (output !== undefined && result.stdout !== output)
    fail(`${place} should print:\n${output}\nbut printed:\n${result.stdout}`)
}
console.log(`${snippets.length} snippets compile and run`)
