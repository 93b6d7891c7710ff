// The editor: typing, colours, completion, type errors, hovers and the decoded type.
import assert from 'node:assert/strict'
import { inEveryLook, screenshot } from './looks.mjs'
import { eventually, NO_TYPE_ERRORS, readerOf, withT } from './reader.mjs'

const PAYMENT = `import * as t from 'io-ts'
import * as OneOfC from 'fp-ts-any-of/codec/OneOf'

export default `

export const driveEditor = async (page) => {
  const { editor, enter, panel, panels, textOf, typeErrors } = readerOf(page)
  const token = (text) => editor('Code').getByText(text, { exact: true }).first()
  const offered = (name) =>
    page.locator('.cm-tooltip-autocomplete [aria-selected]', { hasText: new RegExp(`^${name}$`) })
  const complete = async (start, name) => {
    await page.keyboard.type(start)
    await offered(name).click()
  }

  await page.goto('playground.html')
  assert.equal(await typeErrors(), NO_TYPE_ERRORS)
  await panel('Decoded type')
  await inEveryLook(page, 'playground')

  await enter(PAYMENT, '{"iban":"DE89"}')
  await editor('Code').press('ControlOrMeta+End')
  await page.keyboard.type('OneOfC.atMo')
  await offered('atMostOne').waitFor()
  await page.locator('.cm-completionInfo', { hasText: 'const atMostOne' }).waitFor()
  await screenshot(page, 'editor-completion')
  // The list ignores a key that comes just as it opens.
  await page.waitForTimeout(100)
  await page.keyboard.press('Tab')
  // The editor closes the brackets.
  await complete('({ card: t.number, iban: t.strin', 'string')
  assert.equal(await textOf('Code'), `${PAYMENT}OneOfC.atMostOne({ card: t.number, iban: t.string})`)
  assert.equal(await typeErrors(), NO_TYPE_ERRORS)
  assert.match(await panel('Decoded'), /_tag: 'iban', value: 'DE89'/)
  // The compiler lists a union's members in the order in which it happened to meet them.
  assert.deepEqual((await panel('Decoded type')).split('\n').sort(), [
    "  | { readonly _tag: 'card'; readonly value: number }",
    "  | { readonly _tag: 'iban'; readonly value: string }",
    '>',
    'Option<'
  ])

  const colourOf = (text) => token(text).evaluate((element) => globalThis.getComputedStyle(element).color)
  assert.notEqual(await colourOf('import'), await colourOf("'io-ts'"))

  await token('atMostOne').hover()
  await page.locator('.cm-tooltip-hover', { hasText: /const atMostOne.*card/s }).waitFor()
  await screenshot(page, 'editor-hover')

  await enter('import * as J from ', '')
  await editor('Code').press('ControlOrMeta+End')
  await complete("'fp-ts-any-of/join/Ke", '(.*/)?Key')
  assert.equal(await textOf('Code'), "import * as J from 'fp-ts-any-of/join/Key'")

  // A type error is underlined and listed, and the code runs all the same.
  await enter(`${withT('t.type({ id: t.number })')}\nconst id: string = 1`, '{"id":"one"}')
  assert.equal(await typeErrors(), "Line 3: Type 'number' is not assignable to type 'string'.")
  assert.deepEqual(await page.locator('.cm-lintRange-error').allTextContents(), ['id'])
  assert.equal(await panel('Decoded type'), '{ id: number }')
  await panel('Errors')
  await inEveryLook(page, 'editor-errors')
  await enter(withT('t.strng'), '')
  assert.match(await typeErrors(), /'typeof import\("io-ts"\)'. Did you mean 'string'/)
  await enter('export {}', '')
  assert.equal(await typeErrors(), NO_TYPE_ERRORS)
  assert.equal(await page.locator('.cm-lintRange-error').count(), 0)
  assert.deepEqual(Object.keys(await panels()), ['The code ran'])

  // With no list open, Tab leaves the editor.
  await editor('Payload').press('Tab')
  await eventually(async () => assert.equal(await page.locator('#code .cm-focused').count(), 1))

  await page.route('**/checker.*.js', (route) => route.abort())
  await page.goto('playground.html')
  assert.match(await typeErrors(), /couldn't be checked/)
  await panel('Decoded')
  return 'it completes, finds type errors and shows the decoded type'
}
