// scripts/site.ts copies this beside the pages and the navigation that it generates.
import { transformerTwoslash } from '@shikijs/vitepress-twoslash'
import path from 'node:path'
import { cards } from './markdown/cards.mjs'
import { playgroundLinks } from './markdown/playgroundLinks.mjs'
import navigation from './navigation.json'

// The site is built from the project's root.
const built = path.resolve('dist/cjs')

const twoslash = transformerTwoslash({
  twoslashOptions: {
    compilerOptions: {
      strict: true,
      types: ['node'],
      paths: {
        'fp-ts-any-of': [`${built}/index.d.ts`],
        'fp-ts-any-of/*': [`${built}/*.d.ts`]
      }
    },
    // Here the libraries that one guide works with resolve, as well as the root's.
    vfsRoot: path.resolve('test/interop'),
    shouldGetHoverInfo: (name) => !['assert', 'console', 'log', 'pipe', 'flow'].includes(name),
    // A type and its summary are enough, and keep the pages small.
    filterNode: (node) => {
      if (node.type !== 'hover') return true
      Object.assign(node, { docs: node.docs?.split('\n\n')[0], tags: undefined })
      return !/^(\(alias\) )?(import|module|namespace) /.test(node.text) && !/assert/.test(node.text)
    }
  }
})

export default {
  title: 'fp-ts-any-of',
  description: 'One, some or none of several things, for fp-ts and io-ts',
  // Without an icon, browsers ask for one that isn't there.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // Vue would take `<L, R>` for a tag.
    html: false,
    codeTransformers: [twoslash],
    languages: ['js', 'ts'],
    config: (md) => {
      const { rules } = md.use(cards).use(playgroundLinks).renderer
      const { code_inline } = rules
      // And it would evaluate `{{ }}` in inline code, which empties the page.
      rules.code_inline = (...args) => code_inline(...args).replace('<code', '<code v-pre')
    }
  },
  themeConfig: {
    ...navigation,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // Without the snippets' hovers and links, and without the examples' source.
        _render: (source, env, md) =>
          env.relativePath.startsWith('examples/') ? '' : md.render(source.replace(/^```ts .*/gm, '```ts'), env)
      }
    }
  }
}
