// A decoded value as text. JSON would hide `undefined`, and show a Date as a string.

const WIDTH = 56

const keyOf = (key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key))

const listed = (open, items, close, indent) => {
  const line = `${open}${items.join(', ')}${close}`
  if (indent.length + line.length <= WIDTH && !line.includes('\n'))
    return items.length > 0 ? line : line.replace(/ /g, '')
  return `${open.trim()}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close.trim()}`
}

export const show = (value, indent = '') => {
  const inner = (part) => show(part, `${indent}  `)
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  if (value instanceof Date) return `Date(${value.toJSON()})`
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${show([...value], indent)})`
  if (Array.isArray(value)) return listed('[', value.map(inner), ']', indent)
  return listed(
    '{ ',
    Object.entries(value).map(([key, part]) => `${keyOf(key)}: ${inner(part)}`),
    ' }',
    indent
  )
}
