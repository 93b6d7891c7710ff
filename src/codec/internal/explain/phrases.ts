// What a codec takes, in words for whoever wrote the payload.
import { originalOf } from '../model/describe'
import { ARRAY, BIGINT, BOOLEAN, kindOf, NULL, NUMBER, RECORD, STRING, UNDEFINED } from '../model/kinds'
import { isCodec, type Wanted } from './fault'

/** A longer name would not leave a message on one line. */
const MAX_NAME = 60

const MAX_LISTED = 12

const [OBJECT, LIST, NOTHING] = ['an object', 'a list', 'nothing']

const KINDS: ReadonlyArray<readonly [number, string]> = [
  [STRING, 'a string'],
  [NUMBER, 'a number'],
  [BOOLEAN, 'a boolean'],
  [BIGINT, 'a bigint'],
  [ARRAY, LIST],
  [RECORD, OBJECT],
  [NULL, 'null'],
  [UNDEFINED, NOTHING]
]

/** A long name up to its first bracket, after which it only spells out other codecs. */
const shortened = (name: string): string => {
  if (name.length <= MAX_NAME) return name
  const [start] = name.split(/[<({[]/, 1)
  return start === name
    ? `${[...name].slice(0, 2 * MAX_NAME).join('')}${name.length > 2 * MAX_NAME ? '…' : ''}`
    : /^[A-Z]/.test(start)
    ? `${start.slice(0, MAX_NAME)}…`
    : 'a valid value'
}

/** An error that was copied has lost its origin, and may still name a member of an untagged form. */
const withoutLabels = (text: string): string => text.replace(/ \(as (?:member \d+|"(?:[^"\\]|\\.)*")\)/g, '')

const phrasesOf = (wanted: Wanted, seen: Set<Wanted>): ReadonlyArray<string> => {
  if (seen.has(wanted)) return []
  seen.add(wanted)
  if (!isCodec(wanted)) return [withoutLabels(wanted.name)]
  const inner = (codec: Wanted): ReadonlyArray<string> => phrasesOf(codec, seen)
  const description = originalOf(wanted)
  switch (description.kind) {
    case 'opaque':
      return [shortened(wanted.name)]
    case 'brand':
      // io-ts's own name for a refinement is `(string | <function1>)`.
      return wanted.name.startsWith('(') || wanted.name.length > 2 * MAX_NAME
        ? [`${listed(phrasesOf(description.codec, new Set([wanted])))} that passes a further check`]
        : [wanted.name]
    case 'leaf':
      return KINDS.flatMap(([kinds, phrase]) => (description.kinds & kinds ? phrase : []))
    case 'literal':
      return [JSON.stringify(description.value)]
    case 'keyof':
      return Object.keys(description.keys).map((key) => JSON.stringify(key))
    case 'int':
      return ['an integer']
    case 'unit':
      return ['null']
    case 'alias':
    case 'map':
      return inner(description.codec)
    case 'recursion':
      return inner(description.get())
    case 'branch':
      return [description.no, description.yes].flatMap(inner)
    case 'union':
      return description.members.flatMap(inner)
    case 'untagged':
      return description.variants.flatMap(({ codec }) => inner(codec))
    case 'intersection':
      return inner(description.members[0])
    case 'external':
      return [...description.variants.flatMap(({ isUnit, names }) => (isUnit ? JSON.stringify(names[0]) : [])), OBJECT]
    case 'array':
    case 'tuple':
    case 'pair':
      return [LIST]
    case 'salvage':
      return [description.of === 'array' ? LIST : OBJECT]
    case 'props':
    case 'exact':
    case 'record':
    case 'struct':
    case 'keys':
    case 'sides':
    case 'allOrNone':
    case 'byKeys':
    case 'internal':
    case 'adjacent':
    case 'ownShape':
      return [OBJECT]
  }
}

/** "a, b or c". `undefined` isn't on the wire, so it is named only where nothing else will do. */
const listed = (phrases: ReadonlyArray<string>): string => {
  const all = [...new Set(phrases)].filter((phrase) => phrase !== NOTHING)
  const shown =
    all.length > MAX_LISTED ? [...all.slice(0, MAX_LISTED - 2), `one of ${all.length - MAX_LISTED + 2} others`] : all
  return shown.length < 2 ? shown[0] ?? NOTHING : `${shown.slice(0, -1).join(', ')} or ${shown[shown.length - 1]}`
}

export const alternativesIn = (all: ReadonlyArray<Wanted>): string => {
  const seen = new Set<Wanted>()
  return listed(all.flatMap((wanted) => phrasesOf(wanted, seen)))
}

export const isNullish = (wanted: Wanted): boolean => ['null', NOTHING].includes(alternativesIn([wanted]))

const isChoice = (codec: Wanted): boolean => {
  const description = originalOf(codec)
  return description.kind === 'alias'
    ? isChoice(description.codec)
    : ['union', 'untagged', 'branch'].includes(description.kind)
}

/** One codec goes by its name, which its author may have chosen, unless that is long or spells out a union. */
export const expectedOf = (all: ReadonlyArray<Wanted>): string => {
  const [first] = all
  const isNamed =
    isCodec(first) && all.every(({ name }) => name === first.name) && first.name.length <= MAX_NAME && !isChoice(first)
  return isNamed ? first.name : alternativesIn(all)
}

/** "An object" says nothing to someone who sent one. */
export const besideValue = (expected: string, value: unknown): string =>
  expected === OBJECT && kindOf(value) === RECORD
    ? 'a valid object'
    : expected === LIST && kindOf(value) === ARRAY
    ? 'a valid list'
    : expected
