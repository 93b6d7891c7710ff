// A form library shows an issue only beside a field.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import * as t from 'io-ts'
import { createFormControl } from 'react-hook-form'
import * as EitherOrBothC from '../../src/codec/EitherOrBoth'
import { withJsonSchema } from '../../src/codec/JsonSchema'
import { toStandard } from '../../src/codec/Standard'
import { flatten, struct } from '../../src/codec/Struct'

const reach = flatten(EitherOrBothC.keys(t.string, t.string, { left: 'phone', right: 'email', absent: 'blank' }))
const Contact = struct({ name: t.string, reach })
const blank = { name: 'N', phone: '', email: '' }

/** What the form submits, or else the message beside each field. */
const submit = async (schema: any, defaultValues: Record<string, any>, fields = Object.keys(defaultValues)) => {
  const form = createFormControl({ resolver: standardSchemaResolver(schema), defaultValues })
  for (const field of fields) form.register(field)
  let submitted: unknown
  await form.handleSubmit((value) => void (submitted = value))()
  const errors = fields.map((field) => [field, form.getFieldState(field).error?.message])
  return submitted ? { submitted } : Object.fromEntries(errors.filter(([, message]) => message))
}

const either = expect.stringContaining('at least one of the keys "phone", "email"')

test("a group's issue is shown by each of its fields", async () => {
  const schema = toStandard(Contact, { groupIssues: 'atKeys' })
  expect(await submit(schema, blank)).toEqual({ phone: either, email: either })
  expect(await submit(withJsonSchema(schema, { title: 'Contact' }), blank)).toEqual({ phone: either, email: either })
  expect(await submit(schema, { ...blank, name: 5, phone: '1' })).toEqual({ name: 'Expected string' })
  expect(await submit(schema, { ...blank, phone: '1' })).toEqual({
    submitted: { name: 'N', reach: { _tag: 'Left', left: '1' } }
  })
})

test('also in a nested object', async () => {
  const schema = toStandard(t.type({ to: Contact }), { groupIssues: 'atKeys' })
  expect(await submit(schema, { to: blank }, ['to.name', 'to.phone', 'to.email'])).toEqual({
    'to.phone': either,
    'to.email': either
  })
})

test('an issue of the whole form is shown by every field, so that it is not dropped', async () => {
  const Same = t.refinement(t.type({ a: t.string, b: t.string }), ({ a, b }) => a === b, 'the same text twice')
  const schema = toStandard(Same, { groupIssues: 'atKeys' })
  const message = 'Expected the same text twice'
  expect(await submit(schema, { a: 'x', b: 'y' })).toEqual({ a: message, b: message })
  expect(schema['~standard'].validate(5).issues).toEqual([{ path: [], message }])
})

test('by default the issue is at the object, where this resolver drops it', async () => {
  for (const schema of [toStandard(Contact), toStandard(Contact, { groupIssues: 'atObject' })]) {
    expect(schema['~standard'].validate(blank).issues).toEqual([
      { path: [], message: either, keys: ['phone', 'email'] }
    ])
    expect(await submit(schema, blank)).toEqual({ submitted: {} })
  }
})

test('a wrong option is named', () => {
  const build = (options: any) => () => toStandard(Contact, options)
  expect(build({ groupIssues: 'keys' })).toThrow('toStandard: groupIssues must be "atObject" or "atKeys"')
  expect(build({ groupIssue: 'atKeys' })).toThrow(
    'toStandard: there is no option "groupIssue". Did you mean groupIssues?'
  )
  expect(() => toStandard({} as any)).toThrow('toStandard: the codec must be a codec, not an object')
})
