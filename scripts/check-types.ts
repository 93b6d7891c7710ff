// Runs the type tests against the built declarations, on every TypeScript version that the package supports.
import * as path from 'node:path'
import { install, root, run } from './project'

const others = install('scripts/compilers')
const compilers = [
  path.join(others, 'typescript-5.0'),
  path.join(root, 'node_modules/typescript'),
  path.join(others, 'typescript-6'),
  path.join(others, 'typescript-7')
]

for (const compiler of compilers) {
  // By path: every one of them claims `.bin/tsc`.
  const tsc = path.join(compiler, 'bin/tsc')
  run('node', [tsc, '--version'])
  run('node', [tsc, '-p', 'dtslint'])
}
