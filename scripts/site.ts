// Builds the front page, the guides, the examples, the reference and the playground into a static site in .cache/site,
// and fails on a dead link. It needs the built package.
import * as fs from 'node:fs'
import * as path from 'node:path'
import { fail, filesUnder, install, read, root, run, write } from './project'
import { examples, guides, reference, referenceIndex } from './site/contents'
import { writePlainText } from './site/llms'
import { navigation } from './site/navigation'
import { presets, withPayloadLinks } from './site/playground'
import { withLiveSnippets } from './site/snippets'
import { buildWorkers } from './site/workers'

const tools = install('docs/site')
install('test/interop')
// Beside the tools, since VitePress looks for Vue from where the pages are.
const pages = path.join(root, 'docs/site/pages')
const site = path.join(root, '.cache/site')
fs.rmSync(pages, { recursive: true, force: true })

const page = (name: string, markdown: string): void => write(path.join(pages, `${name}.md`), markdown)
const copy = (from: string, to: string): void =>
  fs.cpSync(path.join(root, from), path.join(pages, to), { recursive: true })

const forSite = (markdown: string): string => withLiveSnippets(markdown).replaceAll('](pictures/', '](/pictures/')

const adapted: Record<string, (markdown: string) => string> = {
  overview: (markdown) => markdown.replace(/^# .*/, '# Overview'),
  decoding: withPayloadLinks
}

page('index', forSite(read('docs/site/home.md')))
page('playground', '---\nlayout: playground\ntitle: Playground\nsidebar: false\n---\n')
for (const { name, markdown } of guides) page(name, forSite(adapted[name]?.(markdown) ?? markdown))
for (const { name, markdown } of [...examples, referenceIndex, ...reference]) page(name, markdown)

write(path.join(pages, '.vitepress/navigation.json'), navigation)

copy('docs/pictures', 'public/pictures')
for (const name of ['config.mjs', 'markdown', 'theme', 'playground']) copy(`docs/site/${name}`, `.vitepress/${name}`)
write(path.join(pages, '.vitepress/playground/built/presets.json'), presets)
buildWorkers(path.join(pages, '.vitepress/playground'))
run('node', [path.join(tools, 'vitepress/bin/vitepress.js'), 'build', pages, '--outDir', site])
writePlainText(site)

// VitePress has checked the pages that the Markdown links to, but not the headings, nor its own navigation.
const texts = new Map(
  filesUnder(site).map((file) => [`/${file}`, /\.html$|^llms\.txt$/.test(file) ? read(site, file) : ''])
)
for (const [file, text] of texts) {
  for (const [, href] of text.matchAll(
    file.endsWith('.txt') ? /\]\((.+?)\)/g : /<(?:a|img) [^>]*(?:href|src)="(?!\w+:)([^"]+)"/g
  )) {
    const { pathname, hash } = new URL(href, `file://${file}`)
    const target = texts.get(pathname.replace(/\/$/, '/index.html'))
    // The playground's fragment holds code, and names no heading.
    const isHeading = hash !== '' && pathname !== '/playground.html'
    if (target === undefined || (isHeading && !target.includes(`id="${hash.slice(1)}"`)))
      fail(`Dead link in ${file}: ${href}`)
  }
}
console.log(`The site is in ${path.relative(root, site)}`)
