// What both editors have. Tab is left to the page, so that the keyboard can leave an editor.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, indentOnInput } from '@codemirror/language'
import { EditorView, highlightSpecialChars, keymap, tooltips } from '@codemirror/view'
import { theme } from './theme.mjs'

// The site's top bar, and on a phone the bar of results, cover the edges of the window.
const BAR = 72

export const basics = [
  history(),
  closeBrackets(),
  bracketMatching(),
  indentOnInput(),
  highlightSpecialChars(),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
  tooltips({
    tooltipSpace: ({ dom }) => {
      const { clientWidth, clientHeight } = dom.ownerDocument.documentElement
      return { top: BAR, left: 8, right: clientWidth - 8, bottom: clientHeight - BAR }
    }
  }),
  EditorView.lineWrapping,
  theme
]
