// Drives the built site in headless Chromium, and leaves screenshots in .cache/screenshots. Run it from the root.
import assert from 'node:assert/strict'
import console from 'node:console'
import { existsSync } from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import { chromium } from 'playwright-core'
import { preview } from 'vite'
import { checkAssertions } from './drive/assertions.mjs'
import { driveEditor } from './drive/editor.mjs'
import { drivePages } from './drive/pages.mjs'
import { drivePlayground } from './drive/playground.mjs'
import { SITE } from './drive/site.mjs'
import { driveSnippets } from './drive/snippets.mjs'

const PARTS = {
  assertions: checkAssertions,
  pages: drivePages,
  playground: drivePlayground,
  editor: driveEditor,
  snippets: driveSnippets
}

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find(existsSync)
assert.ok(executablePath, 'Chromium is not on the PATH: set CHROMIUM.')

const server = await preview({
  appType: 'mpa',
  build: { outDir: SITE },
  preview: { host: '127.0.0.1', port: 0 }
})
const browser = await chromium.launch({ executablePath })
try {
  const [baseURL] = server.resolvedUrls.local
  // To run only some parts, name them.
  const named = process.argv.slice(2)
  for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
    assert.ok(Object.hasOwn(PARTS, name), `The parts are ${Object.keys(PARTS).join(', ')}.`)
    const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 } })
    const faults = []
    page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`))
    page.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL))
        faults.push(`Not from the site: ${request.url()}`)
    })
    const since = Date.now()
    const found = await PARTS[name](page)
    assert.deepEqual(faults, [])
    console.log(`${name}: ${found} (${Math.round((Date.now() - since) / 1000)} s)`)
    await page.close()
  }
} finally {
  await browser.close()
  await server.close()
}
