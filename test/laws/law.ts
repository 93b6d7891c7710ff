import fc from 'fast-check'

/** Random inputs, and the two sides that must come out equal for them. */
export interface Law {
  readonly inputs: ReadonlyArray<fc.Arbitrary<unknown>>
  readonly sides: (...inputs: Array<any>) => readonly [unknown, unknown]
}

export type Laws = Record<string, Law>

/** Arbitrary containers of the given elements. */
export type Lift = (element: fc.Arbitrary<any>) => fc.Arbitrary<any>

/** Turns a value into data that can be compared, by running a task or draining a stream. */
export type Observe = (value: any) => unknown

export const law = (inputs: Law['inputs'], sides: Law['sides']): Law => ({ inputs, sides })

const property = ({ inputs, sides }: Law, observe: Observe) =>
  fc.asyncProperty(fc.tuple(...inputs), async (values) => {
    const [left, right] = sides(...values)
    expect(await observe(left)).toStrictEqual(await observe(right))
  })

export const obeys = (name: string, laws: Laws, observe: Observe = (value) => value) =>
  describe(name, () => {
    test.each(Object.keys(laws))('%s', (key) => fc.assert(property(laws[key], observe)))
  })

/** The names of the laws that don't hold. */
export const broken = async (laws: Laws) => {
  const names = []
  for (const [name, law] of Object.entries(laws)) {
    const { failed } = await fc.check(
      property(law, (value) => value),
      { numRuns: 500, endOnFailure: true }
    )
    if (failed) names.push(name)
  }
  return names
}
