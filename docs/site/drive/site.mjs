// What the built site holds.
import { readdirSync } from 'node:fs'

export const SITE = '.cache/site'

/** The pages in a folder of the site, with no extension. */
export const pagesIn = (folder) =>
  readdirSync(`${SITE}/${folder}`)
    .filter((file) => file.endsWith('.html') && file !== '404.html')
    .map((file) => folder + file.slice(0, -'.html'.length))

/** With the front page. */
export const guides = pagesIn('').filter((name) => name !== 'playground')
