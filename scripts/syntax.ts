// TypeScript source as a tree, for the scripts that read code.
import ts from 'typescript'

export const parse = (code: string): ts.SourceFile => ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true)

/** The node, and all the nodes and tokens within it. */
export const descendants = (node: ts.Node): ReadonlyArray<ts.Node> => [node, ...node.getChildren().flatMap(descendants)]
