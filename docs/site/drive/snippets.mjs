// The guides' snippets in the playground: pasted, and through their links.
import assert from 'node:assert/strict'
import { inEveryLook } from './looks.mjs'
import { eventually, NO_TYPE_ERRORS, readerOf } from './reader.mjs'
import { guides } from './site.mjs'

const PASTED = `import { pipe } from 'fp-ts/function'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import { outerJoin } from 'fp-ts-any-of/join/ReadonlyArray'

const ids = await Promise.resolve([1, 2])
const rows = pipe(ids, outerJoin([2], { leftKey: (n) => n, rightKey: (n) => n }))
assert.deepEqual(rows, [EB.left(1), EB.both(2, 2)])
console.log('%d rows', rows.length, rows[0])
setTimeout(() => console.log('later'), 10)
`

/** The page's blocks as the reader sees them, with each one's link, and the output that follows it. */
const blocksOf = (page) =>
  page.locator('.vp-doc div.language-ts').evaluateAll((blocks) =>
    blocks.map((block) => ({
      link: block.querySelector('a.in-playground')?.hash,
      output: block.nextElementSibling?.matches('.language-text')
        ? block.nextElementSibling.querySelector('pre').textContent
        : undefined
    }))
  )

export const driveSnippets = async (page) => {
  const { enter, panel, runButton, runsNothing, typeErrors } = readerOf(page)

  const snippets = []
  for (const guide of guides) {
    await page.goto(`${guide}.html`)
    for (const [i, block] of (await blocksOf(page)).entries()) {
      const place = `snippet ${i + 1} of ${guide}`
      if (block.link !== undefined) snippets.push({ ...block, guide, place })
    }
  }
  assert.ok(snippets.length > 0, 'no snippet has a link')

  await runsNothing(async () => {
    await page.goto(`${snippets[0].guide}.html`)
    await page.getByRole('link', { name: 'Open in the playground' }).first().click()
    await runButton.waitFor()
  })
  await inEveryLook(page, 'snippet-held')

  for (const { link, output, place } of snippets) {
    // Only the fragment changes, so the type checker stays loaded.
    await page.goto(`playground.html${link}`)
    await runButton.click()
    try {
      await panel('The code ran')
      assert.equal(await typeErrors(), NO_TYPE_ERRORS)
      if (output !== undefined) await eventually(async () => assert.equal(await panel('Output'), output))
    } catch (cause) {
      throw new Error(`The playground fails on ${place}`, { cause })
    }
  }

  await enter(PASTED, '')
  assert.equal(await panel('The code ran'), 'Its assertion holds.')
  assert.equal(await typeErrors(), NO_TYPE_ERRORS)
  await eventually(async () => assert.equal(await panel('Output'), "2 rows { _tag: 'Left', left: 1 }\nlater"))
  await inEveryLook(page, 'snippet-run')

  for (const [code, expected] of [
    ['\nassert.deepEqual({ a: [1] }, { a: [2] })', 'Line 2: Expected\n{ a: [ 1 ] }\nto equal\n{ a: [ 2 ] }'],
    ["import check from 'node:assert/strict'\nawait 1\ncheck(0)", 'Line 3: Expected a truthy value, but got 0'],
    ["setTimeout(() => {\n  throw new Error('late')\n})", 'Line 2: late'],
    ["void Promise.reject(new Error('unheard'))", 'Line 1: unheard']
  ]) {
    await enter(code, '')
    await eventually(async () => assert.equal(await panel('The code failed'), expected))
  }
  return `${snippets.length} snippets open by their links, compile, and print what their guides say`
}
