// The editors' look. Every colour is a variable of the site's, so light and dark need no code.
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorView } from '@codemirror/view'
import { tags } from '@lezer/highlight'

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null, tags.definition(tags.variableName)], color: 'var(--code-constant)' },
  {
    tag: [tags.typeName, tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: 'var(--code-name)'
  },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' }
])

const MONO = { fontFamily: 'var(--vp-font-family-mono)', fontSize: '13px', lineHeight: '1.55' }

const frame = EditorView.theme({
  '&': { border: '1px solid var(--vp-c-divider)', borderRadius: '8px', backgroundColor: 'var(--vp-c-bg-alt)' },
  '&.cm-focused': { outline: 'none', borderColor: 'var(--vp-c-brand-1)' },
  '.cm-scroller': { ...MONO, maxHeight: 'var(--editor-height)', borderRadius: '8px' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--vp-c-text-1)' },
  '.cm-line': { padding: '0 12px' },
  // A line of code that wraps hangs, so that it doesn't pass for a new one.
  '.cm-gutters + .cm-content .cm-line': { padding: '0 6px 0 calc(10px + 3ch)', textIndent: '-3ch' },
  '.cm-gutters': { border: 'none', backgroundColor: 'transparent', color: 'var(--vp-c-text-3)' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 0 0 10px' },
  '.cm-placeholder': { color: 'var(--vp-c-text-2)' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--vp-c-brand-soft)' },
  '.cm-tooltip': {
    maxWidth: 'min(560px, 100vw - 16px)',
    border: '1px solid var(--vp-c-divider)',
    borderRadius: '6px',
    backgroundColor: 'var(--vp-c-bg-elv)',
    boxShadow: 'var(--vp-shadow-3)',
    color: 'var(--vp-c-text-1)'
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': MONO,
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    backgroundColor: 'var(--vp-c-brand-soft)',
    color: 'var(--vp-c-text-1)'
  },
  '.cm-tooltip.cm-completionInfo': { padding: '0', whiteSpace: 'normal' },
  '.cm-diagnostic, .cm-description': { maxHeight: '240px', overflowY: 'auto', padding: '6px 10px', fontSize: '13px' },
  '.cm-description pre': {
    ...MONO,
    margin: '2px 0',
    color: 'var(--vp-c-text-2)',
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere'
  },
  '.cm-description p': { lineHeight: '1.5', color: 'var(--vp-c-text-1)' }
})

export const theme = [frame, syntaxHighlighting(colours)]
