// The type that the code's default export decodes to, as text.
import ts from 'typescript'

const WIDTH = 64

const { NodeBuilderFlags: Flags } = ts
const FLAGS =
  Flags.NoTruncation |
  Flags.UseAliasDefinedOutsideCurrentScope |
  Flags.UseSingleQuotesForStringLiteralType |
  Flags.IgnoreErrors

const printer = ts.createPrinter({ removeComments: true })

/** On one line where that fits after `taken` characters, and otherwise with a line for each part. */
const layout = (node, source, indent = '', taken = 0) => {
  const print = (part) => printer.printNode(ts.EmitHint.Unspecified, part, source).replace(/;( }|$)/g, '$1')
  const line = print(node)
  if (indent.length + taken + line.length <= WIDTH) return line
  const deeper = `${indent}  `
  const lines = (parts, separator) =>
    `\n${parts.map((part) => deeper + layout(part, source, deeper)).join(separator)}\n${indent}`
  const inPlace = (part) => layout(part, source, indent, taken)
  if (ts.isTypeLiteralNode(node)) return `{${lines(node.members, '\n')}}`
  if (ts.isTupleTypeNode(node)) return `[${lines(node.elements, ',\n')}]`
  if (ts.isPropertySignature(node) || ts.isIndexSignatureDeclaration(node)) {
    const key = line.slice(0, -print(node.type).length)
    const type = layout(node.type, source, indent, key.length)
    return ts.isUnionTypeNode(node.type) && type.includes('\n')
      ? `${key.trimEnd()}\n${deeper}${layout(node.type, source, deeper)}`
      : key + type
  }
  if (ts.isUnionTypeNode(node))
    return node.types.map((member) => `| ${layout(member, source, deeper)}`).join(`\n${indent}`)
  if (ts.isIntersectionTypeNode(node)) return node.types.map(inPlace).join(' & ')
  if (ts.isParenthesizedTypeNode(node)) return `(${lines([node.type])})`
  if (ts.isArrayTypeNode(node)) return `${inPlace(node.elementType)}[]`
  if (ts.isTypeOperatorNode(node)) return `${ts.tokenToString(node.operator)} ${inPlace(node.type)}`
  if (ts.isTypeReferenceNode(node) && node.typeArguments)
    return `${print(node.typeName)}<${lines(node.typeArguments, ',\n')}>`
  return line
}

/** `undefined` where the default export is missing, or isn't a codec. */
export const decodedType = (program, file) => {
  const checker = program.getTypeChecker()
  const source = program.getSourceFile(file)
  const codec = checker.tryGetMemberInModuleExports('default', checker.getSymbolAtLocation(source))
  const decoded = codec && checker.getTypeOfSymbol(codec).getProperty('_A')
  return decoded && layout(checker.typeToTypeNode(checker.getTypeOfSymbol(decoded), undefined, FLAGS), source)
}
