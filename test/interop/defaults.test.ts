// A caller may leave out what has a default. The types are checked here too, by `tsc -p test/interop`.
import { initTRPC } from '@trpc/server'
import { expectTypeOf } from 'expect-type'
import * as t from 'io-ts'
import { toStandard } from '../../src/codec/Standard'
import { struct, withDefault } from '../../src/codec/Struct'

test("a tRPC caller sends the wire's names, and may leave a default out", async () => {
  const Search = struct({ text: t.string, pageSize: withDefault(t.number, 20) }, { casing: 'snake_case' })
  const trpc = initTRPC.create()
  const search = trpc.procedure.input(toStandard(Search)).query(({ input }) => {
    expectTypeOf(input.pageSize).toEqualTypeOf<number>()
    return input.pageSize
  })
  const caller = trpc.router({ search }).createCaller({})
  expect([await caller.search({ text: 'a' }), await caller.search({ text: 'a', page_size: 5 })]).toEqual([20, 5])
  // @ts-expect-error a size is a number
  await expect(caller.search({ text: 'a', page_size: '5' })).rejects.toThrow('Expected number')
})
