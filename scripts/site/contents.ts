// The site's pages as Markdown, in the order of the sidebar. The README's tables give the guides and the examples.
import { execFileSync } from 'node:child_process'
import * as path from 'node:path'
import { fail, filesUnder, publicModules, read, root } from '../project'

export interface Page {
  /** Its address, with no extension. */
  readonly name: string
  readonly title: string
  readonly summary: string
  readonly markdown: string
}

export interface Group {
  readonly heading: string
  readonly members: ReadonlyArray<Page>
}

/** Links as they must be on the site, where the guides are at the top and an example is one page. */
const relinked = (markdown: string): string =>
  markdown
    .replace(/\.ts\.md(?=[)#])/g, '.md')
    .replace('](docs/modules)', '](modules/index.md)')
    .replace(/\]\(docs\//g, '](')
    .replace(/\]\((?:\.\.\/)?(examples\/[\w-]+)\)/g, ']($1.md)')

const readme = read('README.md')

const docsSection = /^## Docs\n([^]*?)(?=^## |(?![^]))/m.exec(readme)?.[1] ?? fail('The README has no "## Docs".')

const rows = (markdown: string, link: RegExp): ReadonlyArray<Omit<Page, 'markdown'>> =>
  [...markdown.matchAll(/^\| \[`?(.+?)`?\]\((.+?)\) +\| (.+?) +\|$/gm)].flatMap(([, title, target, summary]) => {
    const name = link.exec(target)?.[1]
    return name === undefined ? [] : [{ name, title, summary }]
  })

/** A group for each `###` heading that has guides under it. Those under no heading are "Guides". */
const listed: ReadonlyArray<Group> = docsSection
  .split(/^(?=### )/m)
  .map((part) => ({
    heading: /^### (.+)/.exec(part)?.[1] ?? 'Guides',
    members: rows(part, /^docs\/([\w-]+)\.md$/).map((row) => ({
      ...row,
      markdown: relinked(read('docs', `${row.name}.md`))
    }))
  }))
  .filter(({ members }) => members.length > 0)

export const firstGuide: Page = listed[0]?.members[0] ?? fail('The README lists no guide under "## Docs".')

const overview: Page = {
  name: 'overview',
  title: 'Overview',
  summary: 'what it is for, and how to install it',
  markdown: relinked(readme)
}

export const guideGroups: ReadonlyArray<Group> = listed.map((group, i) =>
  i === 0 ? { ...group, members: [overview, ...group.members] } : group
)

export const guides: ReadonlyArray<Page> = guideGroups.flatMap(({ members }) => members)

const listing = (folder: string, file: string): string =>
  `## ${file}\n\n\`\`\`\`${path.extname(file).slice(1)}\n${read(folder, file)}\`\`\`\`\n`

/** What an example prints. `audit` is left out, since that is about the machine that runs it. */
const output = (folder: string): ReadonlyArray<string> => {
  if (folder === 'examples/audit') return []
  const text = execFileSync(process.execPath, ['--import', 'tsx', `${folder}/main.ts`], { cwd: root, encoding: 'utf8' })
  return [`\`\`\`text\n${text}\`\`\`\n`]
}

export const examples: ReadonlyArray<Page> = rows(readme, /^(examples\/[\w-]+)$/).map((row) => {
  const files = ['main.ts', ...filesUnder(path.join(root, row.name)).filter((file) => file !== 'main.ts')]
  const intro = `# ${row.title}\n\nIt shows ${row.summary}. Its files are all below; in a checkout, run it with \`npx tsx ${row.name}/main.ts\`.\n`
  return { ...row, markdown: [intro, ...output(row.name), ...files.map((file) => listing(row.name, file))].join('\n') }
})

/** A module's description is the third paragraph of its page. */
const firstSentence = (markdown: string): string =>
  markdown
    .split('\n\n')[2]
    .replaceAll('\n', ' ')
    .split(/\.(?: |$)/)[0]

export const reference: ReadonlyArray<Page> = publicModules().map((module) => {
  const markdown = relinked(read('docs/modules', `${module}.ts.md`))
  return { name: `modules/${module}`, title: module, summary: firstSentence(markdown), markdown }
})

const areaOf = ({ title }: Page): string => (title.includes('/') ? path.dirname(title) : 'core')

export const areas: ReadonlyArray<Group> = [...new Set(['core', ...reference.map(areaOf)])].map((area) => ({
  heading: area,
  members: reference.filter((page) => areaOf(page) === area)
}))

const entry = ({ title, summary }: Page): string => `- [${title}](${title}.md): ${summary}.\n`

export const referenceIndex: Page = {
  name: 'modules/index',
  title: 'Reference',
  summary: 'every module',
  markdown: [
    '# Reference\n',
    ...areas.map(({ heading, members }) => `## ${heading}\n\n${members.map(entry).join('')}`)
  ].join('\n')
}
