// Answers the editor's questions about the reader's code. It reads the code, and never runs it.
import ts from 'typescript'
import { decodedType } from './decodedType.mjs'
import { FILE, serviceFor, withModuleNames } from './service.mjs'

const rangeOf = ({ start, length }) => ({ from: start, to: start + length })

/** A signature, and the first paragraph of its comment. */
const described = ({ displayParts, documentation }) => ({
  signature: withModuleNames(ts.displayPartsToString(displayParts)),
  summary: ts.displayPartsToString(documentation).split('\n\n')[0]
})

const answers = {
  check: (service) => ({
    errors: [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((error) => ({
      ...rangeOf(error),
      line: error.file.getLineAndCharacterOfPosition(error.start).line + 1,
      message: withModuleNames(ts.flattenDiagnosticMessageText(error.messageText, '\n'))
    })),
    type: decodedType(service.getProgram(), FILE)
  }),
  completions: (service, { position }) => {
    const found = service.getCompletionsAtPosition(FILE, position, {})
    const entries = (found?.entries ?? []).filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
    const span = entries[0]?.replacementSpan ?? found?.optionalReplacementSpan
    return {
      from: span?.start ?? position,
      entries: entries.map(({ name, kind, sortText }) => ({ name, kind, sortText }))
    }
  },
  completion: (service, { position, name }) => {
    const details = service.getCompletionEntryDetails(FILE, position, name)
    return details && described(details)
  },
  hover: (service, { position }) => {
    const info = service.getQuickInfoAtPosition(FILE, position)
    return info && { ...rangeOf(info.textSpan), ...described(info) }
  }
}

self.onmessage = ({ data: { id, question, code, ...rest } }) => {
  try {
    self.postMessage({ id, answer: answers[question](serviceFor(code), rest) })
  } catch {
    // Some code overflows the compiler's stack. It gets no answer, and the next version may.
    self.postMessage({ id })
  }
}
