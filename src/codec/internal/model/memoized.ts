/** `f`, run once for each object. It mustn't give `undefined`. */
export const memoized = <K extends object, A>(f: (key: K) => A): ((key: K) => A) => {
  const results = new WeakMap<K, A>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) results.set(key, (result = f(key)))
    return result
  }
}
