import fc from 'fast-check'

// Every run tries the same inputs. `SEED=7 npm test` tries others. Under mutation, a failure needs no shrinking.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20240229),
  endOnFailure: 'STRYKER_MUTATOR_WORKER' in process.env
})
