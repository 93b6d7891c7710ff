// The modules that code in the playground may import, besides `assert`.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { publicModules, root } from '../project'

const PACKAGES = ['fp-ts', 'io-ts', 'io-ts-types', 'io-ts-reporters', 'fast-check']

/** fp-ts and its like have a folder with a package.json for each module. */
const modulesOf = (name: string): ReadonlyArray<string> => {
  const folder = path.join(root, 'node_modules', name)
  const modules = fs.readdirSync(folder).filter((entry) => fs.existsSync(path.join(folder, entry, 'package.json')))
  return [name, ...modules.map((module) => `${name}/${module}`)]
}

export const importable: ReadonlyArray<string> = [
  'fp-ts-any-of',
  ...publicModules().map((module) => `fp-ts-any-of/${module}`),
  ...PACKAGES.flatMap(modulesOf)
]

/** The playground has a stand-in for this. */
export const ASSERT = 'node:assert/strict'
