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
const auditOf = (folder: string, ...args: Array<string>) =>
  JSON.parse(runExample('audit', [folder, '--json', ...args]).stdout)
const headlineOf = (folder: string) => runExample('audit', [folder]).stdout.split('\n')[0]
const missingIn = (folder: string, ...args: Array<string>) =>
  auditOf(folder, ...args).missing.map(({ path }: any) => path)
const on = (...names: Array<string>) => Object.fromEntries(names.map((name) => [name, '*']))
const installed = (...names: Array<string>) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}`, v('1.0.0')]))
const link = (folder: string, at: string, target: string) => {
  fs.mkdirSync(path.dirname(path.join(folder, at)), { recursive: true })
  fs.symlinkSync(target, path.join(folder, at))
}
const ABOUT =
  'fp-ts-any-of aligned the lock file with the disk, and decoded the shapes: see examples/audit and docs/joins.md'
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
        '  node_modules/broken: package.json is cut short at line 1, column 2',
        '',
        'Shapes (3 read)',
        '  repository     2 string, 1 object',
        '  bin            2 absent, 1 object',
        '  main, exports  1 both, 1 main only, 1 neither',
        '',
        ABOUT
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
      unreadable: [{ path: 'node_modules/broken', reason: 'package.json is cut short at line 1, column 2' }]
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
      'node_modules/cut': '{\r\n  "version": "1.\r\n',
      'node_modules/cut-word': '{"private":tr',
      'node_modules/empty': '\ufeff\n',
      'node_modules/folder/package.json': {},
      'node_modules/gone/lib': {},
      'node_modules/stray-comma': '{\n  "a": 1,\n}',
      'node_modules/stray-word': '{\n  "a": NaN\n}',
      'node_modules/utf16': Buffer.from('\ufeff{}', 'utf16le')
    }
  )
  fs.symlinkSync('nowhere', path.join(folder, 'node_modules/dangling'))
  expect(auditOf(folder).unreadable.map(({ reason }: any) => reason)).toEqual([
    'package.json is not a JSON object',
    'package.json is cut short at line 2, column 17',
    'package.json is cut short at line 1, column 14',
    'is a link to nowhere, which does not exist',
    'package.json is empty',
    'package.json cannot be read (EISDIR)',
    'package.json does not exist',
    'package.json is not valid JSON at line 3, column 1',
    'package.json is not valid JSON at line 2, column 8',
    'package.json is not UTF-8'
  ])
})

test('with nothing installed, the report stays short', () => {
  const locked = Object.fromEntries([...Array(50).keys()].map((n) => [`node_modules/p${n}`, v('1.0.0')]))
  expect(
    runExample('audit', [project(locked, {})])
      .stdout.split('\n')
      .slice(12)
  ).toEqual(['  and 40 more: --json lists them all', '', ABOUT, ''])
})

test.each([
  [undefined, 'does not exist'],
  [{ lockfileVersion: 1, dependencies: {} }, 'is too old: run `npm install` with npm 7 or later'],
  ['<<<<<<< HEAD', 'is not valid JSON at line 1, column 1'],
  [{ lockfileVersion: 3, packages: { a: { version: 1 } } }, 'has an unexpected value at "packages"."a"."version"']
])('the lock file %j gives one line', (lock, reason) => {
  const folder = folderOf(lock === undefined ? {} : { 'package-lock.json': lock })
  expect(runExample('audit', [folder])).toEqual(failed(`${path.join(folder, 'package-lock.json')} ${reason}`))
})

test.each(['--jsn', 'a b', '--omit=prod'])('wrong arguments give the usage: %s', (args) => {
  expect(runExample('audit', args.split(' '))).toEqual(
    failed('Usage: npm start -- [project folder] [--omit=dev|optional|peer]... [--json]')
  )
})

test("the headline doesn't say that all is well when a package can't be checked", () => {
  const folder = project(installed('a', 'b'), installed('b'))
  link(folder, 'node_modules/a', 'nowhere')
  expect(headlineOf(folder)).toBe('Could not check 1 package against package-lock.json (2 installed)')
})

test('npm-shrinkwrap.json wins, beside a stale lock file or alone', () => {
  const folder = project({ 'node_modules/a': v('0.9.0') }, installed('a'))
  fs.writeFileSync(
    path.join(folder, 'npm-shrinkwrap.json'),
    JSON.stringify({ lockfileVersion: 3, packages: installed('a') })
  )
  expect(headlineOf(folder)).toBe('No drift from npm-shrinkwrap.json (1 installed)')
  fs.rmSync(path.join(folder, 'package-lock.json'))
  expect(headlineOf(folder)).toBe('No drift from npm-shrinkwrap.json (1 installed)')
})

describe('what must be installed', () => {
  const locked = {
    '': { dependencies: on('a'), devDependencies: on('dev'), optionalDependencies: on('opt', 'mac') },
    'node_modules/a': v('1.0.0', {
      peerDependencies: on('host', 'extra'),
      peerDependenciesMeta: { extra: { optional: true } }
    }),
    'node_modules/host': v('1.0.0', { peer: true }),
    'node_modules/extra': v('1.0.0', { peer: true, optional: true }),
    'node_modules/dev': v('1.0.0', { dev: true, dependencies: on('shared') }),
    'node_modules/opt': v('1.0.0', { optional: true, dependencies: on('shared', 'own') }),
    'node_modules/opt/node_modules/own': v('1.0.0', { optional: true }),
    'node_modules/mac': v('1.0.0', { optional: true, dependencies: on('own') }),
    'node_modules/own': v('1.0.0', { optional: true }),
    'node_modules/shared': v('1.0.0', { devOptional: true })
  }

  test.each([
    ['a host dev opt opt/node_modules/own shared', '', []],
    ['a host dev', '', ['shared']],
    ['a host', '--omit=dev', []],
    ['a host opt', '--omit=dev', ['opt/node_modules/own', 'shared']],
    ['a host opt', '--omit=dev --omit=optional', []],
    ['a dev shared', '--omit=peer', []],
    ['host', '--omit=dev', ['a']]
  ])('with %s installed and the flags "%s", %j is missing', (names, flags, missing) => {
    expect(missingIn(project(locked, installed(...names.split(' '))), ...flags.split(' ').filter(Boolean))).toEqual(
      missing.map((name) => `node_modules/${name}`)
    )
  })

  test('without the flag there is a hint, but only if no dev package is installed', () => {
    const hint = 'Hint: no dev package is installed. If that is meant, audit with --omit=dev'
    const dev = { 'node_modules/a': v('1.0.0', { dev: true }), 'node_modules/b': v('1.0.0', { dev: true }) }
    expect(runExample('audit', [project(dev, {})]).stdout.split('\n')).toContain(hint)
    expect([auditOf(project(dev, {})).hint, auditOf(project(dev, installed('a'))).hint]).toEqual([hint, undefined])
  })
})

test('a linked folder outside the project may have an install of its own', () => {
  const packages = {
    '': { dependencies: on('lib') },
    '../lib': v('1.0.0', { dependencies: on('a') }),
    '../lib/node_modules/a': v('0.9.0'),
    'node_modules/lib': { link: true, resolved: '../lib' }
  }
  const folder = folderOf({
    'app/package-lock.json': { lockfileVersion: 3, packages },
    'lib/package.json': v('1.0.0'),
    'lib/node_modules/a/package.json': v('1.0.0'),
    'lib/node_modules/b/package.json': v('1.0.0')
  })
  link(folder, 'app/node_modules/lib', '../../lib')
  expect(auditOf(path.join(folder, 'app'))).toEqual({ installed: 1, ...clean })
})

test.each([
  ['.store', '--install-strategy=linked'],
  ['.pnpm', 'pnpm']
])('links into %s give one line that names the layout', (store, linker) => {
  const folder = project(installed('a', 'b'), installed(`${store}/a@1.0.0/node_modules/a`))
  link(folder, 'node_modules/a', `${store}/a@1.0.0/node_modules/a`)
  expect(runExample('audit', [folder])).toEqual(
    failed(`${folder} was installed with ${linker}, whose layout this program can't audit`)
  )
})

test("a link into another project's store is a link like any other", () => {
  const folder = project(installed('a'), { 'other/node_modules/.pnpm/a': v('1.0.0') })
  link(folder, 'node_modules/a', '../other/node_modules/.pnpm/a')
  expect(auditOf(folder)).toEqual({ installed: 1, ...clean })
})

describe('inside a project', () => {
  const folder = project(
    {
      '': { workspaces: ['packages/*'] },
      'node_modules/w': { link: true, resolved: 'packages/w' },
      'packages/w': v('1.0.0')
    },
    { 'packages/w': v('1.0.0'), other: v('1.0.0') }
  )
  link(folder, 'node_modules/w', '../packages/w')
  fs.mkdirSync(path.join(folder, 'packages/w/src'))
  fs.writeFileSync(path.join(folder, 'packages/w/package-lock.json'), 'stale')

  test.each([
    ['packages', '../'],
    ['packages/w', '../../'],
    ['packages/w/src', '../../../']
  ])('the root is found from %s', (at, up) => {
    expect(headlineOf(path.join(folder, at))).toBe(`No drift from ${up}package-lock.json (1 installed)`)
  })

  test.each(['other', 'misspelt'])('but not from %s, which is no workspace', (at) => {
    expect(runExample('audit', [path.join(folder, at)])).toEqual(
      failed(`${path.join(folder, at, 'package-lock.json')} does not exist`)
    )
  })
})

test("a copy or another link in place of a workspace's link is a change", () => {
  const linked = (name: string) => ({
    [`node_modules/${name}`]: { link: true, resolved: `packages/${name}` },
    [`packages/${name}`]: v('1.0.0')
  })
  const folder = project(
    { ...linked('a'), ...linked('b') },
    { 'packages/a': v('1.0.0'), old: v('1.0.0'), ...installed('a') }
  )
  link(folder, 'node_modules/b', '../old')
  expect(auditOf(folder).changed).toEqual([
    { path: 'node_modules/a', locked: 'file:packages/a', installed: 'file:node_modules/a' },
    { path: 'node_modules/b', locked: 'file:packages/b', installed: 'file:old' }
  ])
})

test('with nothing installed there is no hint about dev packages', () => {
  const folder = project({ ...installed('a'), 'node_modules/b': v('1.0.0', { dev: true }) }, {})
  expect(auditOf(folder)).toEqual({ ...clean, installed: 0, missing: [expect.anything(), expect.anything()] })
})

test('--help is no failure', () => {
  expect(runExample('audit', ['--help'])).toEqual(
    printed('Usage: npm start -- [project folder] [--omit=dev|optional|peer]... [--json]')
  )
})
