// Builds CommonJS with declarations for Node, and ESM for bundlers only: a true dual package would load twice.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { root, run, write } from './project'

const tsc = (...args: ReadonlyArray<string>): void => run('tsc', ['-p', 'scripts/tsconfig.build.json', ...args])

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true })
tsc('--outDir', 'dist/cjs', '--declaration')
tsc('--outDir', 'dist/esm', '--module', 'ESNext', '--moduleResolution', 'Bundler', '--noCheck')
// No `type` here: under "commonjs" webpack refuses `import`, and under "module" it wants file extensions.
write(path.join(root, 'dist/esm/package.json'), { sideEffects: false })
