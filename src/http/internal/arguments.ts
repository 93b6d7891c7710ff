// The arguments of the functions that build extractors and responders, where no compiler has checked them.
import { quote } from '../../codec/internal/errors/words'
import { checkOptions, wrongArgument } from '../../internal/arguments'

/** One object of options may serve every extractor. */
const OPTIONS = ['maxBytes', 'maxDepth', 'messages', 'lists', 'blank', 'strategy']

export const checkExtractorOptions = (caller: string, options: unknown): void =>
  checkOptions(caller, options, { optional: OPTIONS })

/** Each of `parts` is an extractor or a responder. A codec is what is most often given in the place of one. */
export const checkParts = (
  caller: string,
  what: 'an extractor' | 'a responder',
  parts: Record<string, unknown>
): void => {
  for (const [name, part] of Object.entries(parts))
    if (typeof part !== 'function') wrongArgument(caller, name, `${what}, such as json(codec)`, part)
}

/** The same for a record or a tuple of them. */
export const checkArms = (caller: string, what: 'an extractor' | 'a responder', arms: unknown): void => {
  if (typeof arms !== 'object' || arms === null) return wrongArgument(caller, 'the argument', 'an object', arms)
  checkParts(caller, what, Object.fromEntries(Object.entries(arms).map(([tag, arm]) => [quote(tag), arm])))
}
