// The walk over a codec, in which each part is written once. It settles which parts become definitions: those that are
// listed or reused, recursions, and whatever else is met inside itself.
import { childrenOf, reachableFrom } from '../facts/reach'
import { appearanceOf, givenAs, originalOf } from '../model/describe'
import type { Codec } from '../model/description'
import { isSame } from '../model/same'
import { isRef, type Schema, textOf } from './algebra'
import { type Definition, definitionFor, refTo } from './definitions'
import { schemaOf } from './schema'
import type { Added, Document, Scope } from './scope'
import { isWhole, type View, WHOLE } from './view'

/** What is known of a codec only once it has been written, though a recursion needs it sooner. It outlasts one walk. */
export interface Findings {
  readonly inexact: Set<Codec>
  /** Whether a shared codec has its usual schema in a setting, such as under a tag. */
  readonly isUsual: Map<Codec, Map<string, boolean>>
  /** It grows with each finding. */
  count: number
}

export const noFindings = (): Findings => ({ inexact: new Set(), isUsual: new Map(), count: 0 })

/** The codecs that occur more than once. */
export const reusedIn = (roots: ReadonlyArray<Codec>): ReadonlySet<Codec> => {
  const all = new Set(roots.flatMap((root) => [...reachableFrom(root, originalOf)]))
  const [seen, reused] = [new Set<Codec>(), new Set<Codec>()]
  for (const codec of [...all].flatMap((parent) => childrenOf(parent, originalOf)))
    (seen.has(codec) ? reused : seen).add(codec)
  return reused
}

/** A reused schema of up to this many characters reads better than a reference. */
const MAX_INLINE = 50

interface Place {
  readonly path: ReadonlyArray<string>
  readonly view: View
  /** The codecs that are being written, back to the nearest definition. */
  readonly around: ReadonlyArray<Codec>
  /** Those that are being written for this very value, each with its setting. */
  readonly here: ReadonlyArray<readonly [Codec, string]>
}

const settingOf = ({ is, keys, dropped }: View, added: Added): string =>
  JSON.stringify([is, keys, [...(dropped ?? [])], added])

const isRecursion = (codec: Codec): boolean => appearanceOf(codec).kind === 'recursion'

/** A default name that spells out all that is inside the codec makes a worse title than the key that it is under. */
const titleOf = ({ path }: Place, codec: Codec): string =>
  isRecursion(codec) || /^[^{(]{1,40}$/.test(codec.name) ? codec.name : path.filter((key) => key !== '*').pop() ?? ''

/** What writes a codec into the document. The codecs that have a definition by now are the listed ones. */
export const writerFor = (
  document: Document,
  reused: ReadonlySet<Codec>,
  findings: Findings
): ((codec: Codec) => Schema) => {
  const { definitions } = document
  const listed = new Map(definitions.byOwner)
  const written = new Map<Codec, Schema>()

  const definitionOf = (place: Place, codec: Codec): Definition =>
    definitionFor(definitions, codec, titleOf(place, codec))

  const inline = (place: Place, codec: Codec, added: Added): Schema => {
    const { path, view } = place
    const scope: Scope = {
      document,
      path,
      view,
      member: (member, seen = view, more = 'nothing') => write({ ...place, view: seen }, member, more),
      child: (child, key) => write({ ...place, path: [...path, String(key)], view: WHOLE, here: [] }, child, 'nothing')
    }
    return schemaOf(scope, codec, added)
  }

  const firstTime = (place: Place, codec: Codec): Schema => {
    const name = listed.get(codec)?.name
    const isNamed = name !== undefined || isRecursion(codec)
    if (isNamed) written.set(codec, refTo(definitionOf(place, codec)))
    const { losses } = document
    const around = isNamed ? [] : [...place.around, codec]
    const schema = inline(
      { path: name === undefined ? place.path : [name], view: WHOLE, around, here: [] },
      codec,
      'nothing'
    )
    if (document.losses > losses && !findings.inexact.has(codec)) {
      findings.inexact.add(codec)
      findings.count++
    }
    const isWorthSharing = reused.has(codec) && !isRef(schema) && textOf(schema).length > MAX_INLINE
    if (!isWorthSharing && !definitions.byOwner.has(codec)) return schema
    definitionOf(place, codec).schema = schema
    return refTo(definitionOf(place, codec))
  }

  /** The schema of a codec that is given the whole value. */
  const usual = (place: Place, codec: Codec): Schema => {
    const schema =
      written.get(codec) ?? (place.around.includes(codec) ? refTo(definitionOf(place, codec)) : firstTime(place, codec))
    written.set(codec, schema)
    if (findings.inexact.has(codec)) document.losses++
    return schema
  }

  const unusual = (place: Place, codec: Codec, added: Added, setting: string): Schema =>
    // A codec that hands this very input back to itself never takes it.
    !place.here.some((entry) => entry[0] === codec && entry[1] === setting) &&
    inline({ ...place, here: [...place.here, [codec, setting]] }, codec, added)

  const isUsual = (place: Place, codec: Codec, added: Added, setting: string): boolean => {
    const answers = findings.isUsual.get(codec) ?? new Map<string, boolean>()
    findings.isUsual.set(codec, answers)
    if (!answers.has(setting)) {
      findings.count++
      answers.set(setting, false)
      const { losses } = document
      const whole = inline({ ...place, view: WHOLE, around: [], here: [] }, givenAs(codec), 'nothing')
      answers.set(setting, isSame(unusual(place, codec, added, setting), whole))
      document.losses = losses
    }
    return answers.get(setting) === true
  }

  const write = (place: Place, codec: Codec, added: Added): Schema => {
    const given = givenAs(codec)
    const isShared = listed.has(given) || reused.has(given)
    const isPlain = isWhole(place.view) && (added === 'nothing' || isRecursion(codec))
    if (isPlain && (codec === given || !isShared)) return usual(place, codec)
    const setting = settingOf(place.view, added)
    return isShared && added !== 'rules' && isUsual(place, codec, added, setting)
      ? usual(place, given)
      : unusual(place, codec, added, setting)
  }

  return (codec) => usual({ path: [], view: WHOLE, around: [], here: [] }, codec)
}
