// A page's TypeScript blocks as the site shows them: with types on hover, and marked where the playground can run them.
import ts from 'typescript'
import { descendants, parse } from '../syntax'
import { ASSERT, importable } from './importable'

const NODE_GLOBALS = ['process', 'Buffer', 'require', 'setImmediate', 'global']

const isNodeGlobal = (node: ts.Node): boolean =>
  ts.isIdentifier(node) &&
  NODE_GLOBALS.includes(node.text) &&
  // A key or a property of that name is no global.
  ts.getNameOfDeclaration(node.parent as ts.Declaration) !== node

const runsInPlayground = (code: string): boolean =>
  ts.preProcessFile(code).importedFiles.every(({ fileName }) => importable.includes(fileName)) &&
  !descendants(parse(code)).some(isNodeGlobal)

/** What comes before the cut is compiled but not shown. */
export const withLiveSnippets = (markdown: string): string =>
  markdown.replace(
    /^```ts\n([^]*?)(?=^```$)/gm,
    (_, code: string) =>
      `\`\`\`ts twoslash${
        runsInPlayground(code) ? ' playground' : ''
      }\nimport assert from '${ASSERT}'\n// ---cut---\n${code}`
  )
