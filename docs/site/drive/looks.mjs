// The open page, wide and at a phone's width, light and dark.
import assert from 'node:assert/strict'

export const scrollingSideways = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length)

export const screenshot = (page, name) =>
  page.screenshot({ path: `.cache/screenshots/${name.replaceAll('/', '-')}.png`, animations: 'disabled' })

/** Leaves a screenshot of each look, and the page wide and light. */
export const inEveryLook = async (page, name) => {
  for (const width of [375, 1440]) {
    await page.setViewportSize({ width, height: 900 })
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme })
      await page.locator(colorScheme === 'dark' ? 'html.dark' : 'html:not(.dark)').waitFor()
      await screenshot(page, `${name}-${width}-${colorScheme}`)
    }
    const fitting = width === 375 ? 'html, table.cards' : 'html'
    assert.equal(await scrollingSideways(page, fitting), 0, `${name} scrolls sideways at ${width} px`)
  }
}
