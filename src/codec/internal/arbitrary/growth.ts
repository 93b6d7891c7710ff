// What keeps a value of recursive codecs small, and a sift from trying for ever. Each codec has one arbitrary, however
// deep it is met, so both are decided while a value is being generated.
import * as fc from 'fast-check'
import { DEPTH } from './inputs'

type Generated = fc.Value<unknown>

/** An arbitrary whose every generation goes through `run`. It shrinks as the original does, to values that pass `test`. */
const through = (
  arbitrary: fc.Arbitrary<unknown>,
  run: (generate: () => Generated) => Generated,
  test: (u: unknown) => boolean = () => true
): fc.Arbitrary<unknown> =>
  new (class extends fc.Arbitrary<unknown> {
    generate(random: fc.Random, bias: number | undefined): Generated {
      return run(() => arbitrary.generate(random, bias))
    }
    readonly canShrinkWithoutContext = arbitrary.canShrinkWithoutContext.bind(arbitrary)
    shrink(u: unknown, context: unknown): fc.Stream<Generated> {
      return arbitrary.shrink(u, context).filter(({ value }) => test(value))
    }
  })()

/** Runs `f` while some fields of `state` are others. */
const during = <S extends object, A>(state: S, change: Partial<S>, f: () => A): A => {
  const before = Object.fromEntries(Object.keys(change).map((key) => [key, Reflect.get(state, key)]))
  Object.assign(state, change)
  try {
    return f()
  } finally {
    Object.assign(state, before)
  }
}

/** fast-check favours the choices that end, the more the deeper it is. */
const atDepth = <A>(depth: number, f: () => A): A => during(fc.getDepthContextFor(DEPTH), { depth }, f)

export const TRIES = 300

/** It gives up after `tries`, and leaves its last miss to a sift further out. */
export const sifted = (
  arbitrary: fc.Arbitrary<unknown>,
  test: (u: unknown) => boolean,
  tries: number
): fc.Arbitrary<unknown> =>
  through(
    arbitrary,
    (generate) => {
      let found = generate()
      // The test may ask for just what the depth discourages, such as a list that isn't empty.
      for (let i = 1; i < tries && !test(found.value); i++) found = atDepth(0, generate)
      return found
    },
    test
  )

/** How often one value may enter a recursive codec with a free choice. */
const FREE_ENTRIES = 30

/** At this depth, a choice nearly always ends. */
const ENDING_DEPTH = 30

export interface Growth {
  /** The arbitrary of a whole value. */
  readonly whole: (arbitrary: fc.Arbitrary<unknown>) => fc.Arbitrary<unknown>
  /** That of a recursive codec. It is `free()` while there is room, and else `ending`, which never leads back to it. */
  readonly entry: (free: () => fc.Arbitrary<unknown>, ending: fc.Arbitrary<unknown>) => fc.Arbitrary<unknown>
  /** Whether any of some values passes the test. The smallest are tried first. */
  readonly hasAny: (arbitrary: fc.Arbitrary<unknown>, test: (u: unknown) => boolean) => boolean
}

/** `maxLevels` is how many free entries one path may have. */
export const growthOf = (maxLevels: () => number): Growth => {
  const room = { levels: 0, entries: 0, isFirstTrial: false }
  const withRoom = (arbitrary: fc.Arbitrary<unknown>, entries: number): fc.Arbitrary<unknown> =>
    through(arbitrary, (generate) =>
      during(room, { levels: maxLevels(), entries, isFirstTrial: entries === 0 }, () => atDepth(0, generate))
    )
  return {
    whole: (arbitrary) => withRoom(arbitrary, FREE_ENTRIES),
    entry: (free, ending) => {
      // A first trial takes the same one each time, or each link of a chain would generate all the rest.
      let kept: Generated | undefined
      const ended = through(ending, (generate) =>
        atDepth(ENDING_DEPTH, () => (room.isFirstTrial ? (kept ??= generate()) : generate()))
      )
      const deeper = (): fc.Arbitrary<unknown> =>
        through(free(), (generate) => during(room, { levels: room.levels - 1 }, generate))
      return fc.constant(null).chain(() => (room.entries-- > 0 && room.levels > 0 ? deeper() : ended))
    },
    hasAny: (arbitrary, test) => {
      for (let seed = 0; seed < TRIES; seed++)
        if (test(fc.sample(withRoom(arbitrary, Math.min(seed, FREE_ENTRIES)), { numRuns: 1, seed })[0])) return true
      return false
    }
  }
}
