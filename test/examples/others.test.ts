import * as path from 'node:path'
import { failed, printed, runExample, useFolders } from '../support/examples'

const folderOf = useFolders()

test('graphql', () => {
  expect(runExample('graphql')).toEqual(
    printed(
      'ok: Ann <ann@example.com>',
      'partly: Bob <no email> (user.email: The email is private)',
      'failed: user: No such user',
      'failed: Cannot query field "nobody" on type "Query".'
    )
  )
})

test('witnesses', () => {
  expect(JSON.parse(runExample('witnesses').stdout)).toEqual({
    result: [42, true],
    counts: [2, -1],
    arrays: [[], ['0', '1', '2']],
    chunks: [[1, 2], [3]],
    found: [{ _tag: 'Some', value: 8080 }, { _tag: 'None' }]
  })
})

test('server', () => {
  expect(runExample('server')).toEqual(
    printed(
      'invited ann,bob, but root is reserved',
      'invited ann',
      'failed: root is reserved,root is reserved',
      '200 {"name":"ann","canInvite":true}',
      '200 Hello, bob',
      '401'
    )
  )
})

test('listeners', () => {
  expect(runExample('listeners')).toEqual(printed('hello over tcp', 'hello over unix'))
})

test("listeners: a bad entry reports both shapes' reasons", () => {
  expect(runExample('listeners', [path.join(folderOf({ config: [{ port: 0 }, { port: '80' }] }), 'config')])).toEqual(
    failed(
      'Expecting string (as "unix") at 1.path but instead got: undefined',
      'Expecting Int (as "tcp") at 1.port but instead got: "80"'
    )
  )
})

test('entities', () => {
  expect(runExample('entities')).toEqual(
    printed(
      'edge 3, 12 arrows',
      '15, 0, 2',
      'knight: bow, archer: bow, ghost: wand',
      'everyone: 4 admitted',
      'knight and ghost: 2 admitted'
    )
  )
})
