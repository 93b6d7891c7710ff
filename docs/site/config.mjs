// scripts/site.ts copies this beside the pages and the sidebar that it generates.
import sidebar from './sidebar.json'

export default {
  title: 'fp-ts-any-of',
  description: 'One, some or none of several things, for fp-ts and io-ts',
  // Without an icon, browsers ask for one that isn't there.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // Vue would take `<L, R>` for a tag.
    html: false,
    // And it would evaluate `{{ }}` in inline code, which empties the page.
    config: ({ renderer: { rules } }) => {
      const render = rules.code_inline
      rules.code_inline = (...args) => render(...args).replace('<code', '<code v-pre')
    }
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/data-types' },
      { text: 'Reference', link: '/modules/' }
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' }
  }
}
