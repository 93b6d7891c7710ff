// A whole document: one JSON Schema with its definitions, or the components of an OpenAPI document.
import type { UnknownRecord } from '../../../internal/record'
import { quote } from '../errors/words'
import { describe } from '../model/describe'
import { type Codec, hasSchema } from '../model/description'
import { asObject, type Schema } from './algebra'
import { addDefinition, type Definitions, definitionsAt, refTo } from './definitions'
import { discriminate } from './discriminators'
import { type Document, withKeywords } from './scope'
import { type Choices, isOld, type Settings } from './settings'
import { noFindings, reusedIn, writerFor } from './sharing'
import { opened, spelled, spelledAsRoot, type Speller } from './spelling'

interface Written {
  readonly schemas: ReadonlyArray<Schema>
  readonly definitions: Definitions
}

/** `start` gives the definitions to begin with. */
const written = (settings: Settings, codecs: ReadonlyArray<Codec>, start: () => Definitions): Written => {
  const reused = settings.reused === 'ref' ? reusedIn(codecs) : new Set<Codec>()
  const findings = noFindings()
  // A walk that finds something out may have written a part without knowing it.
  for (;;) {
    const { count } = findings
    const document: Document = { ...settings, definitions: start(), blockers: new Map(), losses: 0 }
    const schemas = codecs.map(writerFor(document, reused, findings))
    if (findings.count > count) continue
    if (settings.unrepresentable !== 'throw' || document.blockers.size === 0)
      return { schemas, definitions: document.definitions }
    const or = document.blockers.size === 1 ? ', or' : '\nOr'
    throw new Error(`${[...document.blockers.values()].join('\n')}${or} pass unrepresentable: 'nearest'`)
  }
}

const spellAll = (speller: Speller): void => {
  for (const definition of speller.definitions.byOwner.values()) definition.schema = spelled(speller, definition.schema)
}

/** Parts of a schema are shared, within it and with other schemas. */
const copyOf = <A>(schema: A): A => JSON.parse(JSON.stringify(schema))

const DIALECTS = /*#__PURE__*/ new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#']
])

export const jsonSchemaOf = (codec: Codec, settings: Settings): Record<string, unknown> => {
  const $schema = DIALECTS.get(settings.target)
  if ($schema === undefined)
    throw new Error(`No JSON Schema target ${quote(settings.target)}: there are "draft-2020-12" and "draft-07"`)
  const keyword = isOld(settings) ? 'definitions' : '$defs'
  const { schemas, definitions } = written(settings, [codec], () => definitionsAt(`#/${keyword}`))
  const speller: Speller = { definitions, isForModels: true, partial: new Set() }
  const root = spelledAsRoot(speller, schemas[0])
  spellAll(speller)
  // The AI SDK asks for draft 7, and closes the objects of no other draft's definitions.
  const entries = [...definitions.byOwner.values()].map(({ name, address, schema }) => [
    name,
    isOld(settings) && speller.partial.has(address) ? opened(schema) : schema
  ])
  const whole = withKeywords(settings, root, entries.length > 0 ? { [keyword]: Object.fromEntries(entries) } : {})
  return copyOf({ $schema, ...whole })
}

/** A copy from `compile` or `toStandard` is listed as its original, which is what other codecs may hold. */
const asOriginals = (
  given: ReadonlyArray<readonly [string, Codec]>,
  { overrideFor }: Choices
): ReadonlyArray<readonly [string, Codec]> => {
  const all = new Set(given.map(([, codec]) => codec))
  const originalOf = (codec: Codec): Codec => {
    const description = describe(codec)
    const isCopy = description.kind === 'alias' && !hasSchema(description) && codec.name === description.codec.name
    return isCopy && overrideFor(codec) === undefined && !all.has(description.codec)
      ? originalOf(description.codec)
      : codec
  }
  return given.map(([name, codec]) => [name, originalOf(codec)])
}

export const componentsOf = (
  given: ReadonlyArray<readonly [string, Codec]>,
  choices: Choices
): Record<string, UnknownRecord> => {
  const listed = asOriginals(given, choices)
  const start = (): Definitions => {
    const definitions = definitionsAt('#/components/schemas')
    for (const [name, codec] of listed) {
      const first = definitions.byOwner.get(codec)
      // A second name for a codec refers to the first.
      if (first === undefined) addDefinition(definitions, codec, name)
      else addDefinition(definitions, {}, name).schema = refTo(first)
    }
    return definitions
  }
  const codecs = listed.map(([, codec]) => codec)
  const { definitions } = written({ ...choices, side: 'input', target: 'draft-2020-12' }, codecs, start)
  spellAll({ definitions, isForModels: false, partial: new Set() })
  discriminate(definitions)
  return copyOf(
    Object.fromEntries([...definitions.byOwner.values()].map(({ name, schema }) => [name, asObject(schema)]))
  )
}
