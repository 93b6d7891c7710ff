// Gives each block that scripts/site/snippets.ts has marked `playground` a link that opens its code there.
import { toFragment } from '../playground/link.mjs'

const CUT = '// ---cut---\n'

export const playgroundLinks = ({ renderer: { rules } }) => {
  const { fence } = rules
  rules.fence = (tokens, i, ...rest) => {
    const { info, content } = tokens[i]
    const html = fence(tokens, i, ...rest)
    if (!info.split(' ').includes('playground')) return html
    const href = `./playground.html${toFragment({ code: content.split(CUT).at(-1), payload: '' })}`
    return html.replace(/<\/div>\s*$/, `<a class="in-playground" href="${href}">Open in the playground</a>$&`)
  }
}
