// Uses the playground as a reader would. It gives the number of payloads that it tried.
import assert from 'node:assert/strict'
import { toFragment } from './playground/link.mjs'

export const drivePlayground = async (page) => {
  const settled = () => page.locator('#results[aria-busy="false"] section').first().waitFor()
  const panel = async (name) => {
    await settled()
    return page.getByRole('region', { name, exact: true }).locator('pre').innerText({ timeout: 1000 })
  }
  const type = async (code, payload) => {
    await page.getByLabel('Codec').fill(code)
    await page.locator('#payload').fill(payload)
    await page.locator('#payload').blur()
  }
  const withT = (codec) => `import * as t from 'io-ts'\nexport default ${codec}`

  await page.goto('decoding.html')
  await page.getByRole('link', { name: 'A tag that may be new' }).click()
  assert.match(await panel('Decoded'), /_tag: "New"/)

  const ids = await page.locator('#preset option:enabled').evaluateAll((options) => options.map(({ value }) => value))
  // These are written back by the specification, or with their tag.
  const rewritten = /off-the-specification|may-be-missing/
  for (const id of ids) {
    await page.locator('#preset').selectOption(id)
    const [encoded, payload] = [await panel('Encoded again'), await page.locator('#payload').inputValue()]
    assert[rewritten.test(id) ? 'notDeepEqual' : 'deepEqual'](JSON.parse(encoded), JSON.parse(payload), id)
    assert.ok(JSON.parse(await panel('JSON Schema')).$schema, id)
  }

  await page.getByRole('link', { name: 'Playground' }).first().click()
  await page.waitForURL(({ search }) => search === `?payload=${ids[0]}`)
  assert.equal(await page.locator('#preset').inputValue(), ids[0])

  await type(withT('t.type({ rows: t.array(t.number) })'), '{"rows":[1,"two"]}')
  assert.equal(await panel('Errors'), 'rows.1: Expected number')
  await type(withT('t.string'), '{')
  assert.match(await panel('The payload is not JSON'), /position 1/)
  await type("import * as z from 'zod'\nexport default z.any()", '1')
  assert.match(await panel('The code failed'), /"zod" can't be imported/)
  for (const [code, expected] of [
    [withT('t.type({\n  a: t.strng\n})'), 'Line 3: "io-ts" has no export "strng".'],
    ["import t from 'io-ts'\nexport default t.string", 'Line 2: "io-ts" has no default export: write `import * as`.'],
    [
      "import { keys } from 'fp-ts-any-of/OneOf'\nexport default keys({})",
      'Line 2: "fp-ts-any-of/OneOf" has no export "keys". "fp-ts-any-of/codec/OneOf" has.'
    ],
    [
      "import * as E from 'fp-ts/lib/Either.js'\nexport default E.right(1)",
      'The default export is not an io-ts codec.'
    ],
    [withT('t.string +* 1'), 'Line 2: Unexpected token'],
    ['assert.ok(true)', "Line 1: Leave out the guides' `assert`s. End the code with `export default` and your codec."]
  ]) {
    await type(code, '1')
    assert.equal(await panel('The code failed'), expected)
  }
  await type(withT('t.unknown'), '{"a":1}\r\n{"a":2}\r\n')
  assert.match(await panel('The payload is not JSON'), /a value on each line/)
  await type(withT('t.string'), JSON.stringify('long '.repeat(50_000)))
  assert.match(await panel('Decoded'), /and 200002 more characters$/)
  await page.reload()
  await page.getByText('Only this tab keeps it').waitFor()
  assert.equal((await page.locator('#payload').inputValue()).length, 250_002)
  await page.getByRole('button', { name: 'Run', exact: true }).click()

  // A key that is held down changes the address seldom, and the last change gets there.
  await type(withT('t.string'), '')
  await page.evaluate(() => {
    const { replaceState } = globalThis.history
    globalThis.changes = 0
    globalThis.history.replaceState = (...args) => (globalThis.changes++, replaceState.apply(globalThis.history, args))
  })
  await page.locator('#payload').pressSequentially('1'.repeat(200))
  await page.waitForURL(({ hash }) => hash === toFragment({ code: withT('t.string'), payload: '1'.repeat(200) }))
  assert.ok((await page.evaluate(() => globalThis.changes)) < 100)

  await type('for (;;);', '1')
  assert.match(await panel('The code failed'), /stopped after/)

  const markup = '"<img src=x onerror=alert(1)> {{ 1 + 1 }} 木"'
  await type(withT('t.string'), `\uFEFF${markup}`)
  assert.equal(await panel('Decoded'), markup)
  assert.equal(await page.locator('.playground img').count(), 0)

  // The reader's text outlasts a link within the page, and Back returns to it from a preset.
  const own = page.url()
  await page.getByRole('link', { name: 'Skip to content' }).press('Enter')
  await page.waitForURL(own)
  for (const leave of [
    () => page.locator('#preset').selectOption(ids[1]),
    () => page.getByRole('link', { name: 'Playground' }).first().click()
  ]) {
    assert.equal(await panel('Decoded'), markup)
    await leave()
    assert.notEqual(await panel('Decoded'), markup)
    await page.goBack()
    await page.getByRole('button', { name: 'Run', exact: true }).click()
  }
  assert.equal(await panel('Decoded'), markup)

  // A link's code waits, whether the link opens a page or only changes the fragment, and whatever is edited meanwhile.
  let workers = 0
  page.on('worker', () => workers++)
  const another = toFragment({ code: withT('t.unknown'), payload: '7' })
  for (const [open, expected] of [
    [() => page.reload(), markup],
    [() => page.goto(`playground.html${another}`), '7']
  ]) {
    await open()
    await page.getByRole('button', { name: 'Run' }).waitFor()
    await page.getByLabel('Codec').press('Space')
    await page.waitForTimeout(600)
    assert.equal(workers, 0, "a link's code ran unasked")
    await page.getByRole('button', { name: 'Run' }).click()
    assert.equal(await panel('Decoded'), expected)
    workers = 0
  }

  await page.goto(`playground.html${another.slice(0, -8)}`)
  await page.getByRole('region', { name: 'This link is damaged' }).waitFor()
  return ids.length
}
