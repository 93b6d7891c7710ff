// The playground's presets, failures, limits and links.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { toFragment } from '../playground/link.mjs'
import { NO_TYPE_ERRORS, readerOf, withT } from './reader.mjs'

export const drivePlayground = async (page) => {
  const { editor, enter, panel, paste, runButton, runsNothing, textOf, typeErrors } = readerOf(page)
  const inTopBar = page.getByRole('link', { name: 'Playground', exact: true }).first()

  await page.goto('decoding.html')
  const row = page.locator('main a[href*="?payload="]').last()
  const linked = (await row.getAttribute('href')).split('=')[1]
  await row.click()
  await panel('Decoded')
  assert.equal(await page.locator('#preset').inputValue(), linked)

  const ids = await page.locator('#preset option:enabled').evaluateAll((options) => options.map(({ value }) => value))
  for (const id of ids) {
    await page.locator('#preset').selectOption(id)
    assert.equal(await typeErrors(), NO_TYPE_ERRORS, id)
    assert.doesNotMatch(await panel('Decoded type'), /\bany\b/, id)
    assert.ok(JSON.parse(await panel('JSON Schema')).$schema, id)
    // A lenient codec writes its payload back in the usual form, which it must then keep.
    const encoded = await panel('Encoded again')
    if (isDeepStrictEqual(JSON.parse(encoded), JSON.parse(await textOf('Payload')))) continue
    await paste('Payload', encoded)
    assert.equal(await panel('Encoded again'), encoded, id)
  }

  await inTopBar.click()
  await page.waitForURL(({ search }) => search === `?payload=${ids[0]}`)
  assert.equal(await page.locator('#preset').inputValue(), ids[0])

  await enter(withT('t.type({ rows: t.array(t.number) })'), '{"rows":[1,"two"]}')
  assert.equal(await panel('Errors'), 'rows[1]: Expected number')
  await enter(withT('t.string'), '{')
  assert.match(await panel('The payload is not JSON'), /position 1/)
  await enter("import * as z from 'zod'\nexport default z.any()", '1')
  assert.match(await panel('The code failed'), /"zod" can't be imported/)
  for (const [code, expected] of [
    [withT('t.type({\n  a: t.strng\n})'), 'Line 3: "io-ts" has no export "strng".'],
    ["import t from 'io-ts'\nexport default t.string", 'Line 2: "io-ts" has no default export: write `import * as`.'],
    [
      "import { keys } from 'fp-ts-any-of/OneOf'\nexport default keys({})",
      'Line 2: "fp-ts-any-of/OneOf" has no export "keys". "fp-ts-any-of/codec/OneOf" has.'
    ],
    [withT('t.string +* 1'), 'Line 2: Unexpected token']
  ]) {
    await enter(code, '1')
    assert.equal(await panel('The code failed'), expected)
  }
  await enter("import * as E from 'fp-ts/lib/Either.js'\nexport default E.right(1)", '1')
  assert.equal(await panel('No codec'), 'The default export is not an io-ts codec.')
  await enter('const codec = 1', '1')
  assert.match(await panel('The code ran'), /end the code with `export default`/)
  await enter(withT('t.unknown'), '{"a":1}\r\n{"a":2}\r\n')
  assert.match(await panel('The payload is not JSON'), /a value on each line/)
  await enter(withT('t.string'), JSON.stringify('long '.repeat(50_000)))
  assert.match(await panel('Decoded'), /and 200002 more characters$/)
  await page.reload()
  await page.getByText('Only this tab keeps it').waitFor()
  await runButton.click()
  assert.match(await panel('Decoded'), /and 200002 more characters$/)

  // A key that is held down changes the address seldom, and the last change gets there.
  await enter(withT('t.string'), '')
  const since = Date.now()
  await page.evaluate(() => {
    const { replaceState } = globalThis.history
    globalThis.changes = 0
    globalThis.history.replaceState = (...args) => (globalThis.changes++, replaceState.apply(globalThis.history, args))
  })
  await editor('Payload').pressSequentially('1'.repeat(100))
  await page.waitForURL(({ hash }) => hash === toFragment({ code: withT('t.string'), payload: '1'.repeat(100) }))
  assert.ok((await page.evaluate(() => globalThis.changes)) <= 2 + (Date.now() - since) / 300)

  await enter('for (;;) console.log(1)', '1')
  assert.match(await panel('The code failed'), /stopped after/)
  assert.match(await panel('Output'), /^(1\n){1000}… and no more is shown$/)
  await enter('await new Promise(() => {})', '1')
  assert.match(await panel('The code failed'), /stopped after/)

  const text = '<img src=x onerror=alert(1)> {{ 1 + 1 }} 木'
  const markup = `'${text}'`
  await enter(withT('t.string'), `\uFEFF"${text}"`)
  assert.equal(await panel('Decoded'), markup)
  assert.equal(await page.locator('.playground img[src=x]').count(), 0)

  // The reader's text outlasts a link within the page, and Back returns to it from a preset.
  const own = page.url()
  await page.getByRole('link', { name: 'Skip to content' }).press('Enter')
  await page.waitForURL(own)
  for (const leave of [() => page.locator('#preset').selectOption(ids[1]), () => inTopBar.click()]) {
    assert.equal(await panel('Decoded'), markup)
    await leave()
    assert.notEqual(await panel('Decoded'), markup)
    await page.goBack()
    await runButton.click()
  }
  assert.equal(await panel('Decoded'), markup)

  // A link's code waits, whether the link opens a page or only changes the fragment, and whatever is edited meanwhile.
  const another = toFragment({ code: withT('t.unknown'), payload: '7' })
  for (const [open, expected] of [
    [() => page.reload(), markup],
    [() => page.goto(`playground.html${another}`), '7']
  ]) {
    await runsNothing(async () => {
      await open()
      await runButton.waitFor()
      await editor('Code').press('Space')
    })
    await runButton.click()
    assert.equal(await panel('Decoded'), expected)
  }

  // Nor does undo bring it back once a preset has let the page run.
  await page.reload()
  await runButton.waitFor()
  await page.locator('#preset').selectOption(ids[0])
  await panel('Decoded')
  await editor('Code').press('ControlOrMeta+z')
  assert.equal(await page.locator('#preset').inputValue(), ids[0])

  await page.goto(`playground.html${another.slice(0, -8)}`)
  await page.getByRole('region', { name: 'This link is damaged' }).waitFor()
  return `${ids.length} payloads decode, and links wait for the reader`
}
