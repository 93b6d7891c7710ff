// Which known word a misspelt one was meant to be.

const MAX_LENGTH = 100
const MAX_CANDIDATES = 1000

const folded = (word: string): string => word.toLowerCase().replace(/[-_. ]/g, '')

/**
 * Whether one slip makes one word of the other, which differs. The shorter the words, the fewer slips count, or `id`
 * would be taken for `ip`, `age` for `page` and `host` for `post`.
 */
const isSlip = (a: string, b: string): boolean => {
  if (a.length < b.length) return isSlip(b, a)
  let at = 0
  while (a[at] === b[at]) at++
  const rest = a.slice(at + 1)
  if (rest === b.slice(at)) return a.length > (at === 0 ? 4 : 3)
  if (rest === b.slice(at + 1)) return a.length > 4
  return a.length > 2 && a[at + 1] + a[at] + a.slice(at + 2) === b.slice(at)
}

/**
 * The one candidate that differs from `word` only in letter case and separators or, failing that, also by one letter
 * added, lost or changed, or two swapped. It is `undefined` if several do, or if `word` is a candidate itself. To bound
 * the cost, so it is for a word of over 100 characters, or over 1,000 candidates.
 */
export const nearMiss = (word: string, candidates: ReadonlyArray<string>): string | undefined => {
  if (word.length > MAX_LENGTH || candidates.length > MAX_CANDIDATES || candidates.includes(word)) return undefined
  const typed = folded(word)
  const short = candidates.filter((candidate) => candidate.length <= MAX_LENGTH)
  const alike = short.filter((candidate) => folded(candidate) === typed)
  const found = alike.length > 0 ? alike : short.filter((candidate) => isSlip(typed, folded(candidate)))
  return new Set(found).size === 1 ? found[0] : undefined
}
