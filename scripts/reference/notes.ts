// The `//` comments inside a declaration are for whoever maintains its types, so the reference leaves them out.
import ts from 'typescript'
import { descendants, parse } from '../syntax'

const SIGNATURE = /(?<=^\*\*Signature\*\*\n\n```ts\n)[^]*?(?=^```$)/gm

const stripped = (code: string): string => {
  const notes = descendants(parse(code))
    .filter((node) => node.getChildCount() === 0 && !ts.isJSDoc(node))
    .flatMap(({ pos }) => [ts.getTrailingCommentRanges(code, pos), ts.getLeadingCommentRanges(code, pos)])
    .flatMap((comments) => comments ?? [])
    .filter(({ kind }) => kind === ts.SyntaxKind.SingleLineCommentTrivia)
  // From the end, so that no cut moves the next.
  return [...new Map(notes.map(({ pos, end }) => [pos, end]))]
    .sort(([a], [b]) => b - a)
    .reduce((rest, [pos, end]) => rest.slice(0, pos).trimEnd() + rest.slice(end), code)
}

export const withoutNotes = (page: string): string => page.replace(SIGNATURE, stripped)
