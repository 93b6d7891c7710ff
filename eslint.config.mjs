import js from '@eslint/js'
import ts from 'typescript-eslint'

const ioTs = { regex: '^io-ts', message: 'Only codec/ and http/ import io-ts: it is an optional peer.' }
const outside = {
  regex: '^(?!\\.|fp-ts/|io-ts$)',
  message: 'src/ runs on every platform and depends on its peers alone.'
}
const also = (name) => ({ ...outside, regex: `(?!${name}$)${outside.regex}` })
const folders = (...names) => ({
  regex: `^\\..*/(${names.join('|')})/`,
  message: 'Imports run one way: http → codec → data types; align, join → data types; witness stands alone.'
})
const leaving = (up) => ({ regex: `^(\\.\\./){${up}}`, message: 'witness/ stands alone.' })

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [outside, ...patterns] }] }
})
const layer = (name) => [`src/${name}/**`]

const outsideCodec = folders('http', 'align', 'join', 'witness')

/** The rooms of `codec/internal`, each with those that it may import. */
const BELOW = ['facts', 'errors', 'model']
const ROOMS = {
  forms: ['decode', ...BELOW],
  generate: ['decode', ...BELOW],
  schema: BELOW,
  decode: BELOW,
  arbitrary: BELOW,
  explain: BELOW,
  facts: ['errors', 'model'],
  errors: ['model'],
  model: []
}
const roomsClosedTo = (room) => ({
  regex: `^\\.\\./(${Object.keys(ROOMS)
    .filter((other) => !ROOMS[room].includes(other))
    .join('|')})/`,
  message: 'A room of codec/internal imports only from the floors below it: see docs/contributing.md.'
})

export default ts.config(
  { ignores: ['dist', 'coverage', '.cache', 'stryker-tmp', 'docs/site/pages', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }]
    }
  },
  {
    files: ['jest.config.js', '**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' }
  },
  {
    files: ['{src,examples,scripts,bench}/**/*.{ts,mts}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] }
  },
  forbid(['src/**'], ioTs, folders('http', 'codec', 'align', 'join', 'witness')),
  forbid(['src/index.ts'], ioTs, folders('http', 'codec')),
  forbid([...layer('align'), ...layer('join')], ioTs, folders('http', 'codec', 'witness')),
  forbid(layer('codec'), outsideCodec),
  ...Object.keys(ROOMS).map((room) => forbid(layer(`codec/internal/${room}`), outsideCodec, roomsClosedTo(room))),
  {
    files: ['src/codec/Arbitrary.ts', 'src/codec/internal/arbitrary/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [also('fast-check'), outsideCodec, roomsClosedTo('arbitrary')] }]
    }
  },
  forbid(layer('http'), folders('align', 'join', 'witness')),
  forbid(layer('witness'), ioTs, leaving(1)),
  forbid(layer('witness/internal'), ioTs, leaving(2)),
  {
    files: ['examples/**'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-imports': ['error', { patterns: [{ regex: '/src/', message: 'Import the package by its name.' }] }]
    }
  },
  {
    files: ['docs/site/playground/**/*.mjs'],
    languageOptions: {
      globals: Object.fromEntries(
        `addEventListener atob btoa clearTimeout confirm document history location removeEventListener self
        sessionStorage setTimeout TextDecoder TextEncoder URL URLSearchParams Worker`
          .split(/\s+/)
          .map((name) => [name, 'readonly'])
      )
    }
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    // Type tests are compiled, never run: they name values only to look at their types, `any` among them.
    files: ['dtslint/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': 'off'
    }
  }
)
