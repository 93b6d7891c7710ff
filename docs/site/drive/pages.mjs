// The guides and the reference: what they show, how they fit a phone, and what they load.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { inEveryLook, screenshot, scrollingSideways } from './looks.mjs'
import { guides, pagesIn } from './site.mjs'

const require = createRequire(path.resolve('package.json'))
const modules = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts' && !file.includes('internal'))
  .map((file) => file.slice(0, -'.ts'.length))

/** Notes each script that the page loads of the editor, the type checker or the runner. */
const watchForEditor = (page) => {
  const loads = []
  page.on('response', (response) => {
    if (!response.url().endsWith('.js')) return
    // The search index may quote anything. A page that is left takes the bodies of its responses with it.
    const text = /localSearchIndex/.test(response.url()) ? Promise.resolve('') : response.text().catch(() => '')
    loads.push(text.then((code) => (/cm-scroller|\/assets\/(checker|runner)\./.test(code) ? [response.url()] : [])))
  })
  return async () => (await Promise.all(loads)).flat()
}

const checkModule = async (page, module) => {
  const headings = await page.locator('main h3').allInnerTexts()
  const names = headings.map((text) => /\w+/.exec(text)[0])
  const values = Object.keys(require(`fp-ts-any-of/${module}`))
  assert.deepEqual(
    values.filter((name) => !names.includes(name)),
    [],
    `missing from ${module}`
  )
  const [first] = names.filter((name) => name !== path.basename(module))
  if (values.length > 0) assert.ok(values.includes(first), `${module} opens with the helper type ${first}`)
  assert.equal(await scrollingSideways(page, 'main pre'), 0, `code scrolls sideways in ${module}`)
}

/** For each cell of a table whose head is hidden: its column's name, and the label that it shows. */
const cardLabels = (page) =>
  page.locator('.vp-doc td').evaluateAll((cells) =>
    cells
      .map((cell) => ({ cell, head: cell.closest('table').rows[0].cells[cell.cellIndex] }))
      .filter(({ head }) => !head.checkVisibility() && head.textContent !== '')
      .map(({ cell, head }) => [head.textContent, globalThis.getComputedStyle(cell, '::before').content])
  )

export const drivePages = async (page) => {
  const editorLoads = watchForEditor(page)
  const visit = async (name) => {
    await page.goto(`${name}.html`)
    // Vue has taken the page over.
    await page.waitForFunction(() => globalThis.document.querySelector('#app').__vue_app__)
  }

  for (const module of modules) {
    await visit(`modules/${module}`)
    await checkModule(page, module)
  }

  await page.getByRole('button', { name: 'Search' }).click()
  await page.locator('#localsearch-input').fill('mergeJoinBy')
  const result = page.locator('a.result[href*="join/ReadonlyArray.html#mergejoinby"]')
  await result.waitFor()
  await screenshot(page, 'search')
  await result.click()
  await page.locator('h3#mergejoinby').waitFor()

  await visit('index')
  await page.locator('.twoslash-hover').first().hover()
  await page.locator('.v-popper__popper--shown .twoslash-popup-code').first().waitFor()
  await screenshot(page, 'hover')

  let cells = 0
  for (const name of [...guides, pagesIn('examples/')[0], 'modules/index', `modules/${modules[0]}`]) {
    await visit(name)
    await page.setViewportSize({ width: 375, height: 900 })
    for (const [column, label] of await cardLabels(page)) {
      assert.ok(label.includes(column.replaceAll('"', '\\"')), `a card in ${name} lacks the name "${column}"`)
      cells += 1
    }
    await inEveryLook(page, name)
  }
  assert.ok(cells > 0, 'no table became cards')

  assert.deepEqual(await editorLoads(), [], 'the editor was loaded outside the playground')
  await visit('playground')
  await page.locator('.cm-editor').first().waitFor()
  assert.notDeepEqual(await editorLoads(), [], 'the editor was loaded unnoticed')
  return `${modules.length} modules show every export, ${guides.length} guides fit a phone, and none loads the editor`
}
