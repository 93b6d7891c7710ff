// What the playground's type checker needs in place of a disk: the compiler's options, and each file that it will read.
import * as path from 'node:path'
import ts from 'typescript'
import { fail, root } from '../project'
import { importable } from './importable'

const base: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // The code runs in a worker, which has no `document`.
  lib: ['es2022', 'webworker', 'webworker.iterable', 'webworker.asynciterable'].map((name) => `lib.${name}.d.ts`),
  types: [],
  skipLibCheck: true,
  preserveSymlinks: true
}

/** In the browser, the project's root is `/`. */
const fromRoot = (file: string): string => `/${path.relative(root, file).replaceAll(path.sep, '/')}`

const declarationOf = (module: string): string =>
  ts.resolveModuleName(module, path.join(root, 'playground.ts'), base, ts.sys).resolvedModule?.resolvedFileName ??
  fail(`${module} has no declarations.`)

export const declarations = (): object => {
  const files: Record<string, string | undefined> = {}
  const host = ts.createCompilerHost(base)
  host.readFile = (file) => (files[fromRoot(file)] = ts.sys.readFile(file))
  const assert = path.join(root, 'docs/site/playground/checker/assert.d.ts')
  ts.createProgram([assert, ...importable.map(declarationOf)], base, host)
  // From these, the editor also completes an import's path.
  const paths = Object.fromEntries(importable.map((module) => [module, [fromRoot(declarationOf(module))]]))
  return { options: { ...base, paths }, roots: [fromRoot(assert)], files }
}
