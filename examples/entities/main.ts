// Queries over a miniplex world, and a rule whose captured table can be read back.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { World } from 'miniplex'
import * as Closure from 'fp-ts-any-of/Closure'
import * as EB from 'fp-ts-any-of/EitherOrBoth'
import * as OneOf from 'fp-ts-any-of/OneOf'
import { all, component, either, eitherOrBoth, oneOf, run } from 'fp-ts-any-of/Query'

type Entity = {
  name: string
  health?: number
  shield?: number
  sword?: { edge: number }
  bow?: { arrows: number }
  wand?: string
}

const world = new World<Entity>([
  { name: 'knight', health: 10, shield: 5, sword: { edge: 3 }, bow: { arrows: 1 } },
  { name: 'archer', health: 0, bow: { arrows: 12 } },
  { name: 'ghost', shield: 2, wand: 'yew' },
  { name: 'tree' }
])

const weapons = pipe(world.entities, run(either(component('sword'), component('bow'))))
console.log(
  Array.from(
    weapons,
    E.match(
      ({ edge }) => `edge ${edge}`,
      ({ arrows }) => `${arrows} arrows`
    )
  ).join(', ')
)

const defences = pipe(world.entities, run(eitherOrBoth(component('health'), component('shield'))))
console.log(
  Array.from(
    defences,
    EB.merge((health, shield) => health + shield)
  ).join(', ')
)

const armed = pipe(
  world.entities,
  run(
    all({
      name: component('name'),
      arm: oneOf({ wand: component('wand'), bow: component('bow'), sword: component('sword') })
    })
  )
)
console.log(Array.from(armed, ({ name, arm }) => `${name}: ${arm._tag}`).join(', '))

type Rule = OneOf.OneOf<{
  open: Closure.Closure<null, string, boolean>
  listed: Closure.Closure<ReadonlySet<string>, string, boolean>
}>

const guests: ReadonlySet<string> = new Set(['knight', 'ghost'])
const makeRule = OneOf.make<Rule>()
const rules = [
  makeRule(
    'open',
    Closure.capture(null, () => true)
  ),
  makeRule(
    'listed',
    Closure.capture(guests, (table, name) => table.has(name))
  )
]

for (const rule of rules) {
  const admitted = world.entities.filter(({ name }) => pipe(rule, Closure.call(name)))
  const table = pipe(
    rule,
    Closure.getCaptured,
    OneOf.match({ open: () => 'everyone', listed: (table) => [...table].join(' and ') })
  )
  console.log(`${table}: ${admitted.length} admitted`)
}
