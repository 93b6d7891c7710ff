// What the code's editor has besides: TypeScript's syntax, and completions and hovers from the checker.
import { acceptCompletion, autocompletion } from '@codemirror/autocomplete'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { hoverTooltip, keymap, lineNumbers } from '@codemirror/view'

const element = (tag, ...children) => {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

const withCode = (markdown) => markdown.split('`').map((text, i) => (i % 2 === 1 ? element('code', text) : text))

const description = ({ signature, summary }) =>
  Object.assign(element('div', element('p', ...withCode(summary)), element('pre', signature)), {
    className: 'cm-description'
  })

const completions = (ask) => async (context) => {
  if (!context.explicit && !context.matchBefore(/[\w$.'"/]/)) return null
  const place = { code: context.state.doc.toString(), position: context.pos }
  const found = await ask('completions', place)
  if (found === undefined) return null
  // After a closing quote or a number, nothing is being named.
  if (!context.explicit && found.entries.some(({ kind }) => kind === 'keyword') && found.from === context.pos)
    return null
  const options = found.entries.map(({ name, sortText }) => ({
    label: name,
    // TypeScript ranks from '10', for what is nearest in scope.
    boost: -Number.parseInt(sortText.replace(/^z/, '9')),
    info: async () => {
      const details = await ask('completion', { ...place, name })
      return details ? description(details) : null
    }
  }))
  return { from: found.from, options, validFor: /^[\w$]*$/ }
}

const hover = (ask) => async (view, position) => {
  const info = await ask('hover', { code: view.state.doc.toString(), position })
  return info ? { pos: info.from, end: info.to, create: () => ({ dom: description(info) }) } : null
}

export const typescript = (ask) => [
  typescriptLanguage,
  lineNumbers(),
  autocompletion({ override: [completions(ask)], icons: false }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  hoverTooltip(hover(ask), { hideOnChange: true })
]
