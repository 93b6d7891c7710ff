import * as fc from 'fast-check'
import { nearMiss } from '../../src/internal/nearMiss'

describe('nearMiss', () => {
  test.each([
    ['listen_prot', 'listen_port'],
    ['listenPort', 'listen_port'],
    ['LISTEN-PORT', 'listen_port'],
    ['listen.prot', 'listen port'],
    ['concurency', 'concurrency'],
    ['limitt', 'limit'],
    ['imit', 'limit'],
    ['limet', 'limit'],
    ['tags', 'tag'],
    ['prt', 'port'],
    ['kye', 'key'],
    ['ID', 'id']
  ])('%s is taken for %s', (word, meant) => {
    expect(nearMiss(word, ['other', meant, meant])).toBe(meant)
  })

  test.each([
    ['id', 'ip'],
    ['on', 'no'],
    ['id', 'ids'],
    ['age', 'page'],
    ['host', 'post'],
    ['limit', 'limit'],
    ['lmt', 'limit'],
    ['ilmti', 'limit'],
    ['concurrent', 'concurrency'],
    ['', 'a']
  ])('%s is not taken for %s', (word, other) => {
    expect(nearMiss(word, [other])).toBeUndefined()
    expect(nearMiss(other, [word])).toBeUndefined()
  })

  test('another spelling wins over a slip, and a tie gives nothing', () => {
    expect(nearMiss('Limit', ['limits', 'limit'])).toBe('limit')
    expect(nearMiss('limitz', ['limits', 'limit'])).toBeUndefined()
    expect(nearMiss('AB', ['a_b', 'a-b'])).toBeUndefined()
    expect(nearMiss('limit', ['limits', 'limit'])).toBeUndefined()
  })

  test('any one slip in a word of five letters or more is found', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[a-y]{5,12}$/), fc.nat(), (word, n) => {
        const at = n % (word.length - 1)
        const [before, a, b, after] = [word.slice(0, at), word[at], word[at + 1], word.slice(at + 2)]
        for (const slip of [b, `z${b}`, `z${a}${b}`, b + a].map((middle) => before + middle + after))
          expect(nearMiss(slip, [word])).toBe(slip === word ? undefined : word)
      })
    )
  })

  test('it gives up on long words and long lists', () => {
    const a = (length: number) => 'a'.repeat(length)
    expect(nearMiss(a(100), [a(99)])).toBe(a(99))
    expect(nearMiss(a(99), [a(100)])).toBe(a(100))
    expect(nearMiss(a(101), [a(100)])).toBeUndefined()
    expect(nearMiss(a(100), [a(101)])).toBeUndefined()
    expect(nearMiss('limet', [...Array(999).fill('x'), 'limit'])).toBe('limit')
    expect(nearMiss('limet', [...Array(1000).fill('x'), 'limit'])).toBeUndefined()
  })
})
