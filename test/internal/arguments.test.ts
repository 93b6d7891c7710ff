import { checkFunction, checkOptions } from '../../src/internal/arguments'

describe('checkOptions', () => {
  const names = { required: ['leftKey'], optional: ['limit'], siblings: ['limits'] }

  test.each([
    [undefined, 'f: the options must be an object, not undefined'],
    [null, 'f: the options must be an object, not null'],
    [1, 'f: the options must be an object, not a number'],
    [{}, 'f: the options have no leftKey'],
    [{ leftKey: undefined }, 'f: the options have no leftKey'],
    [{ leftkey: 1 }, 'f: there is no option "leftkey". Did you mean leftKey?'],
    [{ leftKey: 1, limti: 1 }, 'f: there is no option "limti". Did you mean limit?']
  ])('%j is refused', (options, message) => {
    expect(() => checkOptions('f', options, names)).toThrow(new TypeError(message))
  })

  test.each([[{ other: 1 }], [{ limits: 1 }], [{ limit: undefined, limti: 1 }]])('%j passes', (extra) => {
    expect(() => checkOptions('f', { leftKey: 1, ...extra }, names)).not.toThrow()
  })

  test('an option may be inherited', () => {
    expect(() => checkOptions('f', Object.create({ leftKey: 1 }), names)).not.toThrow()
  })

  test('options that may be left out may be an index, but no text', () => {
    for (const options of [undefined, null, 0, 3, { a: 1 }]) expect(() => checkOptions('f', options, {})).not.toThrow()
    expect(() => checkOptions('f', 'a', {})).toThrow(new TypeError('f: the options must be an object, not a string'))
  })
})

test('checkFunction names the kind of what it got', () => {
  expect(() => checkFunction('f', 'key', String)).not.toThrow()
  expect(() => checkFunction('f', 'key', [])).toThrow(new TypeError('f: key must be a function, not an array'))
  expect(() => checkFunction('f', 'key', {})).toThrow(new TypeError('f: key must be a function, not an object'))
})
