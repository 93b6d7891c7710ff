/** The tests run once for each mutant, and then a property gets fewer inputs. */
export const isMutationRun = 'STRYKER_MUTATOR_WORKER' in process.env

/** A number of runs of a slow property, or of outcomes that those runs must reach. */
export const scaled = (count: number) => (isMutationRun ? count / 10 : count)
