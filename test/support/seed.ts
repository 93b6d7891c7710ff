import fc from 'fast-check'
import { isMutationRun } from './runs'

// Every run tries the same inputs. `SEED=7 npm test` tries others.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20240229),
  // A mutant's failure needs no shrinking.
  ...(isMutationRun && { endOnFailure: true, numRuns: 30 })
})
