// Drives the built site in headless Chromium, and leaves screenshots in .cache/screenshots. Run it from the root.
import assert from 'node:assert/strict'
import console from 'node:console'
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import process from 'node:process'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { drivePlayground } from './drivePlayground.mjs'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find(existsSync)
assert.ok(executablePath, 'Chromium is not on the PATH: set CHROMIUM.')

const require = createRequire(path.resolve('package.json'))
const modules = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts' && !file.includes('internal'))
  .map((file) => file.slice(0, -'.ts'.length))

const server = await preview({
  appType: 'mpa',
  build: { outDir: '.cache/site' },
  preview: { host: '127.0.0.1', port: 0 }
})
const browser = await chromium.launch({ executablePath })
try {
  const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0], viewport: { width: 1440, height: 900 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`))
  const visit = (address) => page.goto(address, { waitUntil: 'networkidle' })
  const scrolling = (selector) =>
    page.locator(selector).evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length)

  for (const module of modules) {
    await visit(`modules/${module}.html`)
    const headings = (await page.locator('main h3').allInnerTexts()).map((text) => /\w+/.exec(text)[0])
    assert.deepEqual(
      Object.keys(require(`fp-ts-any-of/${module}`)).filter((name) => !headings.includes(name)),
      [],
      `missing from ${module}`
    )
    assert.equal(await scrolling('main pre'), 0, `code scrolls sideways in ${module}`)
  }

  await page.getByRole('button', { name: 'Search' }).click()
  await page.locator('#localsearch-input').fill('mergeJoinBy')
  const result = page.locator('a.result[href*="join/ReadonlyArray.html#mergejoinby"]')
  await result.waitFor()
  await page.screenshot({ path: '.cache/screenshots/search.png' })
  await result.click()
  await page.locator('h3#mergejoinby').waitFor()

  await visit('index.html')
  await page
    .locator('.twoslash-hover', { hasText: /^Order$/ })
    .first()
    .hover()
  await page.locator('.v-popper__popper--shown', { hasText: 'readonly _tag: "iban"' }).waitFor()
  await page.screenshot({ path: '.cache/screenshots/hover.png', animations: 'disabled' })

  const presets = await drivePlayground(page)

  const kinds = [
    'index',
    'playground',
    'decoding',
    'joins',
    'from-rust',
    'performance',
    'examples/graphql',
    'modules/index',
    'modules/EitherOrBoth'
  ]
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    for (const width of [1440, 375]) {
      await page.setViewportSize({ width, height: 900 })
      for (const name of kinds) {
        await visit(`${name}.html`)
        assert.equal(await scrolling('html, table.cards'), 0, `${name} scrolls sideways at ${width} px`)
        await page.screenshot({ path: `.cache/screenshots/${name.replace('/', '-')}-${width}-${colorScheme}.png` })
      }
    }
  }
  assert.deepEqual(errors, [])
  console.log(
    `${modules.length} module pages show every export, search and hovers work, and ${presets} payloads decode`
  )
} finally {
  await browser.close()
  await server.close()
}
