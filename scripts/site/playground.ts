// The playground's presets as source text, and the links to them.
import { format } from 'prettier'
import ts from 'typescript'
import { presets as values } from './presets'
import { fail, read } from '../project'
import { descendants, parse } from '../syntax'

export interface Preset {
  readonly id: string
  readonly title: string
  readonly code: string
  readonly payload: string
}

const FILE = 'scripts/site/presets.ts'
const source = parse(read(FILE))

/** A module whose default export is the expression, with the imports that it uses. */
const moduleOf = (expression: string): string => {
  const imports = source.statements
    .map((statement) => statement.getText())
    .filter((line) => new RegExp(`\\b${/^import \* as (\w+)/.exec(line)?.[1]}\\.`).test(expression))
  const style = { parser: 'typescript', semi: false, singleQuote: true, trailingComma: 'none', printWidth: 72 } as const
  return format(`${imports.join('\n')}\n\nexport default ${expression}`, style)
}

const codecSource = (title: string): string => {
  const entry = descendants(source).find(
    (node) => ts.isPropertyAssignment(node) && node.name.getText() === `'${title}'`
  )
  const pair = entry?.getChildren().find(ts.isArrayLiteralExpression)
  return pair?.elements[0].getText() ?? fail(`${FILE}: "${title}" is not a pair that is written out.`)
}

export const presets: ReadonlyArray<Preset> = Object.entries(values).map(([title, [, payload]]) => ({
  id: title.toLowerCase().replace(/\W+/g, '-'),
  title,
  code: moduleOf(codecSource(title)),
  payload: format(JSON.stringify(payload), { parser: 'json', printWidth: 60 })
}))

const ABOUT_LINKS = 'A payload opens in the [playground](playground.md), and a codec in the reference.'

/** The guide, with each row of its payload table linked to the playground, and each codec there to its entry. */
export const withPayloadLinks = (guide: string): string =>
  guide.replace(/^\| Payload /m, `${ABOUT_LINKS}\n\n$&`).replace(/(?<=^\| Payload .*\n\| -.*\n)(\|.*\n)+/m, (rows) =>
    rows.replace(/^\| (.+?): (.+?) +\| (.+?) +\|$/gm, (_, words: string, sample: string, codecs: string) => {
      const { id } =
        presets.find(({ title }) => title === words.replaceAll('`', '')) ?? fail(`${FILE} has nothing for "${words}".`)
      const linked = codecs.replace(
        /`(\w+?)C?\.(\w+)[^`]*`/g,
        (code, module: string, name: string) => `[${code}](modules/codec/${module}.md#${name.toLowerCase()})`
      )
      return `| [${words}](playground.md?payload=${id}): ${sample} | ${linked} |`
    })
  )
