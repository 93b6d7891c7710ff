// What a reader does in the playground, and sees there.
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'

/** Waits for the check to pass, for what the page shows in its own time. */
export const eventually = async (check) => {
  const deadline = Date.now() + 30_000
  for (;;) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await setTimeout(50)
    }
  }
}

export const withT = (codec) => `import * as t from 'io-ts'\nexport default ${codec}`

export const readerOf = (page) => {
  const editor = (name) => page.getByRole('textbox', { name, exact: true })
  const runButton = page.getByRole('button', { name: 'Run', exact: true })
  const results = page.locator('#results[aria-busy="false"] section')

  const paste = async (name, text) => {
    await editor(name).press('ControlOrMeta+a')
    await editor(name).press('Delete')
    await editor(name).evaluate((element, text) => {
      const clipboardData = new globalThis.DataTransfer()
      clipboardData.setData('text/plain', text)
      element.dispatchEvent(new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, text)
  }

  /** The text of each panel by its title, once the run is over. */
  const panels = async () => {
    await results.first().waitFor()
    return results.evaluateAll((all) =>
      Object.fromEntries(all.map((section) => [section.ariaLabel, section.querySelector('pre').textContent]))
    )
  }

  const typeErrors = () => page.locator('#type-errors[aria-busy="false"]').innerText({ timeout: 90_000 })

  /** A run would start before the type checker answers. */
  const runsNothing = async (act) => {
    const workers = []
    const note = (worker) => workers.push(worker.url())
    page.on('worker', note)
    await act()
    await typeErrors()
    await setTimeout(500)
    page.off('worker', note)
    assert.deepEqual(
      workers.filter((address) => !address.includes('/checker.')),
      [],
      "a link's code ran unasked"
    )
    assert.equal(await page.locator('#results[aria-busy="true"], #results section').count(), 0)
  }

  return {
    editor,
    runsNothing,
    typeErrors,
    runButton,
    paste,
    panels,
    /** If there is no such panel, the failure shows those that there are. */
    panel: async (title) => {
      const all = await panels()
      assert.ok(title in all, `No "${title}" among ${JSON.stringify(all, null, 2)}`)
      return all[title]
    },
    enter: async (code, payload) => {
      await paste('Code', code)
      await paste('Payload', payload)
      await editor('Payload').blur()
    },
    /** Only for a short text: an editor draws no lines that are far off the screen. */
    textOf: async (name) => (await editor(name).locator('.cm-line').allTextContents()).join('\n')
  }
}

export const NO_TYPE_ERRORS = 'No type errors.'
