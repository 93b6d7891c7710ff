import fc from 'fast-check'

// Every run tries the same inputs. `SEED=7 npm test` tries others.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20240229),
  // The tests run once for each mutant, where a failure needs no shrinking.
  ...('STRYKER_MUTATOR_WORKER' in process.env && { endOnFailure: true, numRuns: 30 })
})
