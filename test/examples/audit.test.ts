import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as path from 'node:path'
import { failed, printed, root, runExample, useFolders } from '../support/examples'

const folderOf = useFolders()
const v = (version: unknown, rest = {}) => ({ version, ...rest })
const project = (locked: Record<string, object>, manifests: Record<string, unknown>) =>
  folderOf({
    'package-lock.json': `\ufeff${JSON.stringify({ lockfileVersion: 3, packages: { '': {}, ...locked } })}`,
    ...Object.fromEntries(Object.entries(manifests).map(([at, manifest]) => [`${at}/package.json`, manifest]))
  })
const auditOf = (folder: string) => JSON.parse(runExample('audit', [folder, '--json']).stdout)
const clean = { missing: [], extraneous: [], changed: [], unreadable: [] }

describe('a project with drift', () => {
  const folder = project(
    {
      'node_modules/@s/a': v('1.0.0'),
      'node_modules/@s/a/node_modules/b': v('2.0.0'),
      'node_modules/gone': v('3.0.0'),
      'node_modules/optional': v('1.0.0', { optional: true }),
      'node_modules/dev-optional': v('1.0.0', { devOptional: true }),
      'node_modules/broken': v('1.0.0')
    },
    {
      'node_modules/@s/a': v('1.0.0', { repository: 's/a', bin: { a: 'a.js' }, main: 'a.js', exports: {} }),
      'node_modules/@s/a/node_modules/b': v('2.1.0', { repository: { url: 'b' }, main: 'b.js' }),
      'node_modules/__proto__': v('4.0.0\x1b[2J', { repository: 'c/c' }),
      'node_modules/broken': '{',
      'node_modules/.cache/tool': v('1.0.0')
    }
  )

  test('as text: drift first, then the shapes', () => {
    expect(runExample('audit', [folder])).toEqual(
      printed(
        'Drift from package-lock.json (4 installed)',
        'Missing (1)',
        '  node_modules/gone 3.0.0',
        'Extraneous (1)',
        '  node_modules/__proto__ 4.0.0?[2J',
        'Changed (1)',
        '  node_modules/@s/a/node_modules/b 2.0.0 -> 2.1.0',
        'Warning: unreadable (1)',
        '  node_modules/broken: package.json is not valid JSON',
        '',
        'Shapes (3 read)',
        '  repository     2 string, 1 object',
        '  bin            2 absent, 1 object',
        '  main, exports  1 both, 1 main only, 1 neither'
      )
    )
  })

  test('as JSON, through npm start, by a path relative to where the user is', () => {
    const { stdout } = spawnSync('npm', ['--prefix', root, 'start', '--silent', '--', '--json', '.'], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, INIT_CWD: undefined }
    })
    expect(JSON.parse(stdout)).toEqual({
      installed: 4,
      missing: [{ path: 'node_modules/gone', locked: '3.0.0' }],
      extraneous: [{ path: 'node_modules/__proto__', installed: '4.0.0\x1b[2J' }],
      changed: [{ path: 'node_modules/@s/a/node_modules/b', locked: '2.0.0', installed: '2.1.0' }],
      unreadable: [{ path: 'node_modules/broken', reason: 'package.json is not valid JSON' }]
    })
  })
})

test('this project, by default', () => {
  const { installed, ...drift } = JSON.parse(runExample('audit', ['--json']).stdout)
  expect(installed).toBeGreaterThan(200)
  expect(drift).toEqual(clean)
})

test('manifests that npm reads are read', () => {
  const manifests = {
    'node_modules/bom': '\ufeff{\r\n"version": "1.0.0"\r\n}\r\n',
    'node_modules/odd': v('v1.0.0+build', { repository: [], bin: 5, main: false, exports: null })
  }
  expect(auditOf(project({ 'node_modules/bom': v('1.0.0'), 'node_modules/odd': v('1.0.0') }, manifests))).toEqual({
    installed: 2,
    ...clean
  })
})

test('a workspace is compared through its link, with its own node_modules', () => {
  const folder = project(
    {
      'node_modules/w': { link: true, resolved: 'packages/w' },
      'packages/w': v('1.0.0'),
      'packages/w/node_modules/a': v('1.0.0')
    },
    { 'packages/w': v('1.1.0'), 'packages/w/node_modules/a': v('1.0.0') }
  )
  fs.mkdirSync(path.join(folder, 'node_modules'))
  fs.symlinkSync('../packages/w', path.join(folder, 'node_modules/w'))
  expect(auditOf(folder)).toEqual({
    installed: 2,
    ...clean,
    changed: [{ path: 'node_modules/w', locked: '1.0.0', installed: '1.1.0' }]
  })
})

test('each unreadable manifest says why', () => {
  const folder = project(
    {},
    {
      'node_modules/array': [],
      'node_modules/folder/package.json': {},
      'node_modules/utf16': Buffer.from('\ufeff{}', 'utf16le')
    }
  )
  fs.symlinkSync('nowhere', path.join(folder, 'node_modules/dangling'))
  expect(auditOf(folder).unreadable.map(({ reason }: any) => reason)).toEqual(
    ['is not a JSON object', 'does not exist', 'cannot be read (EISDIR)', 'is not UTF-8'].map(
      (reason) => `package.json ${reason}`
    )
  )
})

test('with nothing installed, the report stays short', () => {
  const locked = Object.fromEntries([...Array(50).keys()].map((n) => [`node_modules/p${n}`, v('1.0.0')]))
  expect(
    runExample('audit', [project(locked, {})])
      .stdout.split('\n')
      .slice(12)
  ).toEqual(['  and 40 more: --json lists them all', ''])
})

test.each([
  [undefined, 'does not exist'],
  [{ lockfileVersion: 1, dependencies: {} }, 'is too old: run `npm install` with npm 7 or later'],
  ['<<<<<<< HEAD', 'is not valid JSON'],
  [{ lockfileVersion: 3, packages: { a: { version: 1 } } }, 'has an unexpected value at "packages"."a"."version"']
])('the lock file %j gives one line', (lock, reason) => {
  const folder = folderOf(lock === undefined ? {} : { 'package-lock.json': lock })
  expect(runExample('audit', [folder])).toEqual(failed(`${path.join(folder, 'package-lock.json')} ${reason}`))
})

test.each(['--jsn', 'a b'])('wrong arguments give the usage: %s', (args) => {
  expect(runExample('audit', args.split(' '))).toEqual(failed('Usage: npm start -- [project folder] [--json]'))
})
