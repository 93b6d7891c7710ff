/** Everything in a sync or an async iterable. */
export const collect = async <A>(source: Iterable<A> | AsyncIterable<A>) => {
  const all: Array<A> = []
  for await (const a of source) all.push(a)
  return all
}
