// How much text a run may show. More would take the page seconds to lay out.

export const MAX_SHOWN = 50_000

export const shortened = (text) =>
  text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}\n… and ${text.length - MAX_SHOWN} more characters` : text
