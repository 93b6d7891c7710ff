// A field's name as the wire spells it, at run time and in the types. A test holds the two together.
//
// A word starts at a capital that follows a small letter or a digit, and at the last of several capitals if a small
// letter follows it. Only ASCII counts for that, and every other character stays as it is.

export type Casing = 'snake_case' | 'kebab-case' | 'UPPER_CASE'

export const CASINGS: ReadonlyArray<Casing> = ['snake_case', 'kebab-case', 'UPPER_CASE']

export const cased = (name: string, casing: Casing | undefined): string => {
  if (casing === undefined) return name
  const words = name.replace(/[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, casing === 'kebab-case' ? '$&-' : '$&_')
  return casing === 'UPPER_CASE' ? words.toUpperCase() : words.toLowerCase()
}

type Characters<S> = S extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never
type Small = Characters<'abcdefghijklmnopqrstuvwxyz'>
type Capital = Uppercase<Small>
type Digit = Characters<'0123456789'>

/** What goes between a character and the rest of the name. */
type Gap<Last, Rest, Separator extends string> = Rest extends `${infer Next}${infer After}`
  ? Next extends Capital
    ? Last extends Small | Digit
      ? Separator
      : Last extends Capital
      ? After extends `${Small}${string}`
        ? Separator
        : ''
      : ''
    : ''
  : ''

type Separated<S, Separator extends string, Done extends string = ''> = S extends `${infer Last}${infer Rest}`
  ? Separated<Rest, Separator, `${Done}${Last}${Gap<Last, Rest, Separator>}`>
  : Done

export type Cased<K, C> = C extends Casing
  ? string extends K
    ? K
    : K extends string
    ? C extends 'UPPER_CASE'
      ? Uppercase<Separated<K, '_'>>
      : Lowercase<Separated<K, C extends 'kebab-case' ? '-' : '_'>>
    : K
  : K
