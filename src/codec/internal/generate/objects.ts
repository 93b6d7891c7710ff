// `t.type` and `t.partial`, alone, in an intersection, under `t.exact`, or as a member of `internal`: all in one function.
import { kindsTakenBy } from '../facts/kindsTaken'
import { describe } from '../model/describe'
import type { Codec } from '../model/description'
import { ANY, NUMBER, UNDEFINED } from '../model/kinds'
import { mayChange } from './changes'
import { all, type Code, joined, js, object, text } from './code'
import type { Program } from './parts'
import { HERE, intoMember, needsContext, type Position, stepInto } from './position'
import { call, decodeInto, refuseUnlessRecord, testOf } from './program'

interface Prop {
  readonly key: string
  readonly codec: Codec
  readonly isPartial: boolean
  /** That of its `t.type` or `t.partial`. */
  readonly owner: Position
}

export interface Plan {
  readonly props: ReadonlyArray<Prop>
  readonly isExact: boolean
}

const propsOf = (codec: Codec, owner: Position): ReadonlyArray<Prop> | undefined => {
  const description = describe(codec)
  if (description.kind === 'alias') return propsOf(description.codec, owner)
  if (description.kind === 'props')
    return description.props.map(([key, codec]) => ({ key, codec, isPartial: description.isPartial, owner }))
  if (description.kind !== 'intersection') return undefined
  const parts = description.members.map((member, i) => propsOf(member, intoMember(owner, i, member)))
  return parts.every((props) => props !== undefined) ? parts.flat() : undefined
}

/** None where two props have one key, or one has a key that every object inherits. */
export const planOf = (codec: Codec): Plan | undefined => {
  const description = describe(codec)
  if (description.kind === 'alias') return planOf(description.codec)
  const isExact = description.kind === 'exact'
  const props = propsOf(isExact ? description.codec : codec, HERE)
  const keys = new Set(props?.map(({ key }) => key).filter((key) => !(key in Object.prototype)))
  return props?.length === keys.size ? { props, isExact } : undefined
}

/** Each combination of missing keys gets a literal of its own, so only this many keys are catered for. */
const MAX_MISSING = 3

interface Slot extends Prop {
  /** What the input has, and what it decodes to. */
  readonly v: Code
  readonly r: Code
  /** Whether `r` may differ from `v`. */
  readonly changes: boolean
  readonly examined: number
  /** Whether `t.type` may have to add the key. */
  readonly adds: boolean
}

/** To io-ts, 0 for -0 is no change. */
const resultOf = ({ v, r, changes, examined }: Slot): Code =>
  changes && examined & NUMBER ? js`${r} === ${v} ? ${v} : ${r}` : r

/** The body of a function. With `tag`, it decodes what `u` has beside that key, and mustn't need a context. */
export const objectCode = (p: Program, { props, isExact }: Plan, tag?: string): Code => {
  const slots = props.map((prop, i): Slot => {
    const changes = mayChange(prop.codec)
    const { examined } = kindsTakenBy(prop.codec)
    const adds = !prop.isPartial && (examined & UNDEFINED) !== 0
    return { ...prop, v: js`v${i}`, r: js`r${i}`, changes, examined, adds }
  })
  const mayCopy = tag !== undefined || slots.some(({ changes, adds }) => changes || adds)
  const refuse = mayCopy ? js`return ordinary(u), F;` : js`return F;`

  // The props of one part of an intersection share its context.
  const shared = [...new Set(props.flatMap(({ codec, owner }) => (owner !== HERE && needsContext(codec) ? owner : [])))]
  const contexts = shared.map((owner, i) => js`const within${i} = ${owner.context(p.constant)};`)

  const decode = ({ key, codec, isPartial, owner, v, r, changes, examined }: Slot): Code => {
    const within = shared.includes(owner) ? { ...owner, context: () => js`within${shared.indexOf(owner)}` } : owner
    const at = stepInto(within, text(key), codec, v)
    const read = js`const ${v} = u[${text(key)}];${
      changes && (examined & NUMBER) !== 0 && js` if (${v} !== ${v}) unsure();`
    }`
    if (!isPartial) return js`${read}\n${decodeInto(p, { codec, from: v, to: r, at, otherwise: refuse })}`
    const test = testOf(p, codec, v)
    if (test !== undefined) return js`${read}\nif (${v} !== undefined && !${test}) ${refuse}\nconst ${r} = ${v};`
    return js`${read}
let ${r} = ${(examined & UNDEFINED) === 0 && js`${v} === undefined ? ${v} : `}${call(p, codec, v, at)};
if (${r} === F) { if (${v} !== undefined) ${refuse} ${r} = ${v}; }`
  }

  const isKept = ({ key, v, r, changes, adds }: Slot): ReadonlyArray<Code> => [
    ...(changes ? [js`${r} === ${v}`] : []),
    ...(adds ? [js`(${v} !== undefined || Object.prototype.hasOwnProperty.call(u, ${text(key)}))`] : [])
  ]
  const isSame = tag === undefined ? all(slots.flatMap(isKept)) : js`false`
  // The checks that cost least come first.
  const cost = ({ codec }: Slot): number => Number(testOf(p, codec, js`u`) === undefined)
  const checks = js`${refuseUnlessRecord}\n${contexts}\n${[...slots].sort((a, b) => cost(a) - cost(b)).map(decode)}`
  if (!isExact && !mayCopy) return js`${checks}\nreturn u;`

  // Where the keys come as declared, the result is one literal, which is twice as fast as a copy that is then changed.
  const optional = slots
    .filter(({ isPartial, adds }) => isPartial || adds)
    .sort((a, b) => Number(a.examined === ANY && a.changes) - Number(b.examined === ANY && b.changes))
    .slice(0, MAX_MISSING)
  const asDeclared = (missing: ReadonlyArray<Slot>, undecided: ReadonlyArray<Slot>): Code => {
    if (undecided.length > 0) {
      const [slot, ...rest] = undecided
      return js`if (${slot.v} !== undefined || ${text(slot.key)} in u) {\n${asDeclared(
        missing,
        rest
      )}\n} else {\n${asDeclared([...missing, slot], rest)}\n}`
    }
    const there = slots.filter((slot) => !missing.includes(slot))
    const added = slots.filter((slot) => missing.includes(slot) && !slot.isPartial)
    const stayMissing = missing
      .filter(({ isPartial, changes }) => isPartial && changes)
      .map(({ r }) => js`${r} === undefined`)
    return js`const more = extras(u, ${p.constant(there.map(({ key }) => key))}, ${
      tag === undefined ? js`undefined` : text(tag)
    });
${isExact && js`if (more === 0 && same) return u;`}
if (${all([isExact ? js`more >= 0` : js`more === 0`, ...stayMissing])}) return ${object(
      [...there, ...added].map((slot) => [slot.key, resultOf(slot)])
    )};`
  }

  const assignments = slots
    .filter((slot) => isKept(slot).length > 0)
    .map((slot) => js`if (!(${joined(isKept(slot), js` && `)})) a[${text(slot.key)}] = ${slot.r};`)
  const copy = isExact
    ? js`const a = {};
let more = false;
for (const k in u) switch (k) {
${slots.map(({ key, v }) => js`case ${text(key)}: a[${text(key)}] = ${v}; break;`)}
default: more = true;
}
if (same && !more) return u;`
    : js`const a = ${tag === undefined ? js`Object.assign({}, u)` : js`copyExcept(u, ${text(tag)}, {})`};`
  return js`${checks}
const same = ${isSame};
${!isExact && js`if (same) return u;`}
{\n${asDeclared([], optional)}\n}
ordinary(u);
${copy}
${assignments}
return a;`
}
