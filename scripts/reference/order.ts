// The order of a module's page: its own type, its functions, its instances, and then its other types.

interface Entry {
  readonly category: string
  readonly markdown: string
}

const FIRST = ['model', 'constructors', 'codecs', 'members']
const LAST = ['errors', 'unsafe', 'instances', 'type classes', 'types', 'type lambdas']

/** Any other category is 0, and stays where docs-ts put it, by name. */
const rankOf = (category: string): number =>
  FIRST.includes(category) ? FIRST.indexOf(category) - FIRST.length : LAST.indexOf(category) + 1

const typeName = ({ markdown }: Entry): string | undefined =>
  /^## (\w+) \((?:interface|type alias)\)/.exec(markdown)?.[1]

const entriesOf = (section: string): ReadonlyArray<Entry> => {
  const [heading, ...entries] = section.split(/^(?=## )/m)
  return entries.map((markdown) => ({ category: heading.slice('# '.length).trim(), markdown }))
}

/** docs-ts's sections, one for each category, in the order in which a reader wants them. */
export const ordered = (ownType: string, sections: ReadonlyArray<string>): string => {
  const isHelper = (entry: Entry): boolean =>
    ![undefined, ownType].includes(typeName(entry)) && !LAST.includes(entry.category)
  const entries = sections
    .flatMap(entriesOf)
    .map((entry) => (isHelper(entry) ? { ...entry, category: 'types' } : entry))
  return [...new Set(entries.map(({ category }) => category))]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((name) => [
      `# ${name}\n`,
      ...entries.filter(({ category }) => category === name).map(({ markdown }) => markdown)
    ])
    .join('\n')
}
