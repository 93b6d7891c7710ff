// An OpenAPI 3 document, as far as its paths and its schemas. Most objects in one may be a reference instead.
import * as t from 'io-ts'
import { atMostOne, byKeys, keys, untagged } from 'fp-ts-any-of/codec/OneOf'
import { oneOrMany } from 'fp-ts-any-of/codec/ReadonlyArray'
import { flatten, optional, struct } from 'fp-ts-any-of/codec/Struct'

const byName = (item: t.Mixed): t.Mixed => t.record(t.string, item)

const referable = <A, O extends object>(inline: t.Type<A, O>): t.Mixed =>
  byKeys({ reference: t.type({ $ref: t.string }), inline }, { default: 'inline' })

export const document = (): t.Mixed => {
  const schema: t.Mixed = t.recursion('Schema', () => {
    const list = t.array(schema)
    const keywords = t.partial({
      type: oneOrMany(t.string, { single: true }),
      required: t.array(t.string),
      properties: byName(schema),
      additionalProperties: schema,
      items: schema,
      not: schema,
      allOf: list,
      anyOf: list,
      oneOf: list
    })
    return untagged({ constant: t.boolean, object: referable(keywords) })
  })
  const examples = flatten(
    atMostOne({ example: t.unknown, examples: byName(referable(t.partial({ summary: t.string }))) })
  )
  const content = byName(struct({ schema: optional(schema), examples }))
  const value = flatten(keys({ schema, content }))
  const parameter = referable(struct({ name: t.string, in: t.string, value, examples }))
  const requestBody = referable(t.type({ content }))
  const response = referable(
    struct({
      description: t.string,
      content: optional(content),
      headers: optional(byName(referable(struct({ value }))))
    })
  )
  const parameters = t.array(parameter)
  const operation = t.partial({ parameters, requestBody, responses: byName(response) })
  const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']
  const paths = byName(t.partial({ parameters, ...Object.fromEntries(methods.map((method) => [method, operation])) }))
  const components = t.partial({
    schemas: byName(schema),
    parameters: byName(parameter),
    requestBodies: byName(requestBody),
    responses: byName(response)
  })
  return struct({
    openapi: t.string,
    paths: optional(paths),
    webhooks: optional(paths),
    components: optional(components)
  })
}
