// TypeScript's language service, over the reader's code and the declarations that were gathered for it.
import ts from 'typescript'
import { files, options, roots } from '../built/declarations.json'

export const FILE = '/playground.ts'

const texts = new Map(Object.entries(files))
let version = 0

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
  getScriptFileNames: () => [FILE, ...roots],
  getScriptVersion: (file) => (file === FILE ? String(version) : ''),
  getScriptSnapshot: (file) => (texts.has(file) ? ts.ScriptSnapshot.fromString(texts.get(file)) : undefined),
  fileExists: (file) => texts.has(file),
  readFile: (file) => texts.get(file),
  useCaseSensitiveFileNames: () => true
})

const modules = new Map(Object.entries(options.paths).map(([name, [file]]) => [file.replace(/\.d\.ts$/, ''), name]))

/** The compiler calls a module by its file, where the reader knows it by its import. */
export const withModuleNames = (text) => text.replace(/(?<=")\/[^"]+(?=")/g, (file) => modules.get(file) ?? file)

export const serviceFor = (code) => {
  if (texts.get(FILE) !== code) version += 1
  texts.set(FILE, code)
  return service
}
