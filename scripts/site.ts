// Builds the README, the guides and the reference into a static site in .cache/site, and fails on a dead link.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { fail, filesUnder, install, publicModules, read, root, run, write } from './project'

const tools = install('docs/site')
// Beside the tools, since VitePress looks for Vue from where the pages are.
const pages = path.join(root, 'docs/site/pages')
const site = path.join(root, '.cache/site')
fs.rmSync(pages, { recursive: true, force: true })

const page = (name: string, markdown: string): void =>
  write(path.join(pages, `${name}.md`), markdown.replace(/\.ts\.md\)/g, '.md)'))

const readme = read('README.md')
page('index', readme.replace('(docs/modules)', '(modules/index.md)').replace(/\(docs\//g, '('))

for (const file of fs.readdirSync(path.join(root, 'docs')).filter((file) => file.endsWith('.md')))
  page(path.basename(file, '.md'), read('docs', file))

// docs-ts writes for Jekyll: front matter, a list of contents in raw HTML, and a first-level heading for each category.
const tidied = (module: string): string =>
  read('docs/modules', `${module}.ts.md`)
    .replace(/^---\n[^]*?\n---\n\n## .* overview\n/, '')
    .replace(/^---\n\n<h2 [^]*?\n---\n/m, '')
    .replace(/^Added in v0\.1\.0\n/gm, '')
    .replace(/^(#+ )/gm, '#$1')

for (const module of publicModules())
  page(`modules/${module}`, `# ${module}\n\nImport it from \`fp-ts-any-of/${module}\`.\n${tidied(module)}`)

const folderOf = (module: string): string => (module.includes('/') ? path.dirname(module) : 'Data types')
const groups = [...new Set(publicModules().map(folderOf))].map((folder) => ({
  folder,
  modules: publicModules().filter((module) => folderOf(module) === folder)
}))
page(
  'modules/index',
  `# Reference\n\n${groups
    .map(
      ({ folder, modules }) => `## ${folder}\n\n${modules.map((module) => `- [${module}](${module}.md)\n`).join('')}`
    )
    .join('\n')}`
)

// The README's table gives the guides their order and titles.
const guides = [...readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\)/gm)].map(([, text, name]) => ({
  text,
  link: `/${name}`
}))
write(path.join(pages, '.vitepress/sidebar.json'), [
  { text: 'Guides', items: [{ text: 'Overview', link: '/' }, ...guides] },
  ...groups.map(({ folder, modules }) => ({
    text: folder,
    collapsed: true,
    items: modules.map((module) => ({ text: path.basename(module), link: `/modules/${module}` }))
  }))
])
fs.copyFileSync(path.join(root, 'docs/site/config.mjs'), path.join(pages, '.vitepress/config.mjs'))
run('node', [path.join(tools, 'vitepress/bin/vitepress.js'), 'build', pages, '--outDir', site])

// VitePress has checked the pages that the Markdown links to, but not the headings, nor its own navigation.
for (const file of filesUnder(site).filter((file) => file.endsWith('.html'))) {
  for (const [, href] of read(site, file).matchAll(/<a [^>]*href="(?!\w+:)([^"]+)"/g)) {
    const { pathname, hash } = new URL(href, `file:///${file}`)
    const target = path.join(site, pathname.replace(/\/$/, '/index.html'))
    if (!fs.existsSync(target) || (hash !== '' && !read(target).includes(`id="${hash.slice(1)}"`)))
      fail(`Dead link in ${file}: ${href}`)
  }
}
console.log(`The site is in ${path.relative(root, site)}`)
