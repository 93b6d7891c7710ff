// scripts/site.ts copies this beside the pages and the navigation that it generates.
import { transformerTwoslash } from '@shikijs/vitepress-twoslash'
import path from 'node:path'
import navigation from './navigation.json'

// The site is built from the project's root.
const built = (format) => path.resolve('dist', format)

const twoslash = transformerTwoslash({
  twoslashOptions: {
    compilerOptions: {
      strict: true,
      types: ['node'],
      paths: {
        'fp-ts-any-of': [`${built('cjs')}/index.d.ts`],
        'fp-ts-any-of/*': [`${built('cjs')}/*.d.ts`]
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

// The first headings of the tables that are too wide for a phone, where each row becomes a card.
const CARDS = ['Payload', 'Codec', 'You have', 'Rust']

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
    config: ({ renderer: { rules } }) => {
      const { code_inline, table_open } = rules
      // And it would evaluate `{{ }}` in inline code, which empties the page.
      rules.code_inline = (...args) => code_inline(...args).replace('<code', '<code v-pre')
      rules.table_open = (tokens, i, ...rest) => {
        const { content } = tokens.slice(i).find(({ type }) => type === 'inline')
        return table_open(tokens, i, ...rest).replace('<table', CARDS.includes(content) ? '$& class="cards"' : '$&')
      }
    }
  },
  vite: {
    resolve: {
      alias: [{ find: /^fp-ts-any-of(\/|$)/, replacement: `${built('esm')}/` }]
    },
    worker: { format: 'es' }
  },
  themeConfig: {
    ...navigation,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // Without the hovers, and without the examples' source.
        _render: (source, env, md) =>
          env.relativePath.startsWith('examples/') ? '' : md.render(source.replaceAll('```ts twoslash', '```ts'), env)
      }
    }
  }
}
