/// <reference lib="es2022.intl" />

const MAX_TEXT = 200

/** It cuts between characters as a reader sees them, so an emoji or a letter with its accents goes whole. */
export const shortened = (text: string): string => {
  if (text.length <= MAX_TEXT) return text
  // Whether a character ends at the limit depends on the next code point, which may take two units.
  const characters = [...new Intl.Segmenter().segment(text.slice(0, MAX_TEXT + 2))]
  return `${text.slice(0, Math.max(...characters.map(({ index }) => index).filter((index) => index <= MAX_TEXT)))}…`
}
