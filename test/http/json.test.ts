// What is said of a body that isn't JSON.
import fc from 'fast-check'
import * as t from 'io-ts'
import * as X from '../../src/http/Extractor'
import { asJson } from '../support/server'

const read = (body: string): Promise<any> =>
  X.json(t.unknown, { maxDepth: Infinity })(new Request('http://localhost/', { method: 'POST', ...asJson(body) }))()
const at = (position: number) => `The body is not valid JSON at position ${position}`

test.each([
  ['{"a":NaN}', 5, 'NaN or Infinity'],
  ['NaN', 0, 'NaN or Infinity'],
  ['[-Infinity]', 2, 'NaN or Infinity'],
  ['// hunter2\n{}', 0, 'comments'],
  ['\n/* hunter2 */{}', 1, 'comments'],
  ['{} # hunter2', 3, 'comments']
])('%j is refused at %i, since JSON has no %s', async (body, position, lack) => {
  expect((await read(body)).left).toEqual({
    status: 400,
    message: at(position),
    causes: [{ path: [], message: `${at(position)}: JSON has no ${lack}` }],
    applied: true
  })
})

// The bar marks the fault.
test.each(
  String.raw`[1,|] [1|} {"a":1|] {|a:1} {"a"|1} {"a":|} {"a":1,|} {"a| [|'a'] [[],{},|x] {}|{} 1|,2 [1]|] [|,] [0|1] [-|] [1.|] [1.|e1]
  [1e|] [1.5E+|] [-10.25e-10,|x] [tru|] [fals|] [nul|] [t|] [true,false,null|l] [|xNaN] [|x//] [|/] ["\|x"]
  ["\"\\\/\b\f\n\r\t"|x] ["é😀| {"a":{"b":[1|`
    .split(/\s+/)
    .concat('["\\u12|"]', '["\\u00aF\\|U"]', '["a|\n"]', ' [ 1 ,\t{\r\n"a" : 1 } ] |x')
)('%s', async (marked) => {
  const { causes } = (await read(marked.replace('|', ''))).left
  expect(causes).toEqual([{ path: [], message: at(marked.indexOf('|')) }])
})

test('a character that JSON never has is found wherever it is put, and so is an early end', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.jsonValue()), fc.nat(2), fc.nat(), async (value, indent, n) => {
      const text = JSON.stringify(value, null, indent)
      const cut = 1 + (n % (text.length - 1))
      for (const rest of ['', `\x01${text.slice(cut)}`])
        expect((await read(text.slice(0, cut) + rest)).left.message).toBe(at(cut))
    }),
    { numRuns: 300 }
  )
})

test('a long or deep body is no trouble', async () => {
  expect((await read('['.repeat(50_000))).left.message).toBe(at(50_000))
  expect((await read(`"${'a\\n'.repeat(50_000)}`)).left.message).toBe(at(150_001))
})
