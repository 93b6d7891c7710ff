// The site as plain text, by the llms.txt convention: an index, each page's Markdown, and all of it in one file.
import * as path from 'node:path'
import { read, write } from '../project'
import { examples, guides, type Page, reference, referenceIndex } from './contents'

const list = (heading: string, pages: ReadonlyArray<Page>): string =>
  `## ${heading}\n\n${pages.map(({ name, title, summary }) => `- [${title}](${name}.md): ${summary}\n`).join('')}`

export const writePlainText = (site: string): void => {
  const { name, description } = JSON.parse(read('package.json'))
  const intro = `# ${name}\n\n> ${description}\n\nThe guides and the reference are also in one file: [llms-full.txt](llms-full.txt).\n`
  write(
    path.join(site, 'llms.txt'),
    [intro, list('Guides', guides), list('Reference', reference), list('Optional', examples)].join('\n')
  )
  write(path.join(site, 'llms-full.txt'), [...guides, ...reference].map(({ markdown }) => markdown).join('\n'))
  for (const { name, markdown } of [...guides, ...examples, referenceIndex, ...reference])
    write(path.join(site, `${name}.md`), markdown)
}
