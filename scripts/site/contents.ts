// The site's pages as Markdown, in the order of the sidebar. The README's tables give the guides and the examples.
import * as path from 'node:path'
import { filesUnder, publicModules, read, root } from '../project'

export interface Page {
  /** Its address, with no extension. */
  readonly name: string
  readonly title: string
  readonly summary?: string
  readonly markdown: string
}

/** Links as they must be on the site, where the guides are at the top and an example is one page. */
const relinked = (markdown: string): string =>
  markdown
    .replace(/\.ts\.md(?=[)#])/g, '.md')
    .replace('](docs/modules)', '](modules/index.md)')
    .replace(/\]\(docs\//g, '](')
    .replace(/\]\((?:\.\.\/)?(examples\/[\w-]+)\)/g, ']($1.md)')

const readme = read('README.md')

const rows = (link: RegExp): ReadonlyArray<Omit<Page, 'markdown'>> =>
  [...readme.matchAll(/^\| \[`?(.+?)`?\]\((.+?)\) +\| (.+?) +\|$/gm)].flatMap(([, title, target, summary]) => {
    const name = link.exec(target)?.[1]
    return name === undefined ? [] : [{ name, title, summary }]
  })

export const guides: ReadonlyArray<Page> = [
  { name: 'overview', title: 'Overview', summary: 'what it is for, and how to install it', markdown: relinked(readme) },
  ...rows(/^docs\/([\w-]+)\.md$/).map((row) => ({ ...row, markdown: relinked(read('docs', `${row.name}.md`)) }))
]

const listing = (folder: string, file: string): string =>
  `## ${file}\n\n\`\`\`\`${path.extname(file).slice(1)}\n${read(folder, file)}\`\`\`\`\n`

export const examples: ReadonlyArray<Page> = rows(/^(examples\/[\w-]+)$/).map((row) => {
  const files = ['main.ts', ...filesUnder(path.join(root, row.name)).filter((file) => file !== 'main.ts')]
  const intro = `# ${row.title}\n\nIt shows ${row.summary}. In a checkout, run it with \`npx tsx ${row.name}/main.ts\`.\n`
  return { ...row, markdown: [intro, ...files.map((file) => listing(row.name, file))].join('\n') }
})

export const reference: ReadonlyArray<Page> = publicModules().map((module) => ({
  name: `modules/${module}`,
  title: module,
  markdown: relinked(read('docs/modules', `${module}.ts.md`))
}))
