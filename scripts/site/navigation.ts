// The top bar and the sidebar, as VitePress's theme takes them.
import * as path from 'node:path'
import { areas, examples, firstGuide, type Group, guideGroups } from './contents'

const section = ({ heading, members }: Group): object => ({
  text: heading,
  items: members.map(({ name, title }) => ({
    // A module is listed under its area, so it needs only the rest of its path.
    text: name.startsWith('modules/') ? path.basename(title) : title,
    link: `/${name}`
  }))
})

const folded = (group: Group): object => ({ ...section(group), collapsed: true })

export const navigation: object = {
  nav: [
    { text: 'Guides', link: `/${firstGuide.name}` },
    { text: 'Playground', link: '/playground' },
    { text: 'Reference', link: '/modules/' }
  ],
  sidebar: [
    ...guideGroups.map(section),
    folded({ heading: 'Examples', members: examples }),
    { text: 'Reference', link: '/modules/', items: areas.map(folded) }
  ]
}
