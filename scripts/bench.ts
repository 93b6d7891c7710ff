// Compiles bench/ and runs it against the built package. With --check it only compiles.
import { install, run } from './project'

process.env.NODE_PATH = install('bench')
run('tsc', ['-p', 'bench'])
if (!process.argv.includes('--check')) {
  // The public package that one suite decodes.
  install('test/interop/elsewhere')
  run('node', ['--expose-gc', '.cache/bench/main.js', ...process.argv.slice(2)])
}
