// Marks each table that is too wide for a phone, where its rows become cards, and gives each cell its column's name.

/** The characters in a row that a phone can still show as a grid, with some wrapping. */
const MAX_GRID = 70

const textOf = ({ children }) => children.map(({ content }) => content).join('')

/** Each row as its cells, and each cell as its opening token and its text. */
const rowsOf = (tokens) => {
  const rows = []
  for (const [i, token] of tokens.entries()) {
    if (token.type === 'table_close') break
    if (token.type === 'tr_open') rows.push([])
    if (token.type === 'inline') rows.at(-1).push({ token: tokens[i - 1], text: textOf(token) })
  }
  return rows
}

export const cards = ({ renderer: { rules } }) => {
  const { table_open } = rules
  rules.table_open = (tokens, i, ...rest) => {
    const html = table_open(tokens, i, ...rest)
    const [head, ...body] = rowsOf(tokens.slice(i))
    // A column's padding is as wide as four characters.
    const widths = head.map((_, column) => 4 + Math.max(...[head, ...body].map((row) => row[column].text.length)))
    if (widths.reduce((a, b) => a + b) <= MAX_GRID) return html
    for (const row of body)
      for (const [column, { token }] of row.entries())
        if (head[column].text !== '') token.attrSet('data-column', head[column].text)
    return html.replace('<table', '$& class="cards"')
  }
}
