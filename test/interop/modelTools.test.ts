// Our schemas as the tools of a language model, through the real SDKs.
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { generateText, tool } from 'ai'
import { MockLanguageModelV3 } from 'ai/test'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import type * as t from 'io-ts'
import { toJsonSchema } from '../../src/codec/JsonSchema'
import { type StandardOptions, toStandard, toStandardEncoder } from '../../src/codec/Standard'
import { accepts, decoded } from '../support/codecs'
import { cases, eachCase } from './schemaCases'

const options = { strict: true, validateFormats: false, addUsedSchema: false }
const [ajv, ajv2020] = [new Ajv(options), new Ajv2020(options)]

test.each(eachCase)('a strict ajv agrees with the codec on %s', (_, codec, valid, invalid) => {
  const validate = ajv2020.compile(toJsonSchema(codec))
  expect([...valid, ...invalid].filter((u) => accepts(codec, u))).toEqual(valid)
  expect([...valid, ...invalid].filter((u) => validate(u))).toEqual(valid)
})

describe('an MCP client', () => {
  const client = new Client({ name: 'client', version: '1' })
  const tools = eachCase.map(([name, codec]) => ({
    name,
    inputSchema: toJsonSchema(codec),
    outputSchema: toStandardEncoder(codec)['~standard'].jsonSchema.output({ target: 'draft-07' })
  }))

  beforeAll(async () => {
    const server = new Server({ name: 'server', version: '1' }, { capabilities: { tools: {} } })
    server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }))
    server.setRequestHandler(CallToolRequestSchema, ({ params }) => {
      const [codec] = cases[params.name]
      const value = decoded(codec, params.arguments)
      return { content: [], structuredContent: params._meta?.sendsDecoded ? value : codec.encode(value) }
    })
    const [near, far] = InMemoryTransport.createLinkedPair()
    await Promise.all([server.connect(far), client.connect(near)])
  })
  afterAll(() => client.close())

  test('takes the list of tools, and each encoded result', async () => {
    expect((await client.listTools()).tools).toEqual(tools)
    for (const [name, codec, [u]] of eachCase) {
      const { structuredContent } = await client.callTool({ name, arguments: Object(u) })
      expect(structuredContent).toEqual(codec.encode(decoded(codec, u)))
    }
  })

  test("refuses a result that wasn't encoded", async () => {
    await client.listTools()
    const call = { name: 'Order', arguments: Object(cases.Order[1][0]), _meta: { sendsDecoded: true } }
    await expect(client.callTool(call)).rejects.toThrow("does not match the tool's output schema")
  })
})

describe('the AI SDK', () => {
  /** The schema that the model is shown, and what the tool is given when the model calls it with `u`. */
  const call = async (codec: t.Mixed, u: unknown, options: StandardOptions) => {
    const model = new MockLanguageModelV3({
      doGenerate: {
        content: [{ type: 'tool-call', toolCallId: '1', toolName: 'echo', input: JSON.stringify(u) }],
        finishReason: { unified: 'tool-calls', raw: undefined },
        usage: {
          inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
          outputTokens: { total: 0, text: 0, reasoning: 0 }
        },
        warnings: []
      }
    })
    const echo = tool({ inputSchema: toStandard(codec, options), execute: (input: unknown) => input })
    const { toolResults } = await generateText({ model, prompt: 'Go', tools: { echo } })
    return { shown: Object(model.doGenerateCalls[0].tools?.[0]).inputSchema, given: toolResults[0].output }
  }

  test.each(eachCase)(
    'closes the objects of %s, and all that is valid still fits',
    async (_, codec, valid, invalid) => {
      for (const reused of ['inline', 'ref'] as const) {
        const { shown, given } = await call(codec, valid[0], { reused })
        const validate = ajv.compile(shown)
        expect([...valid, ...invalid].filter((u) => validate(u))).toEqual(valid)
        expect([shown.type, given]).toEqual(['object', decoded(codec, valid[0])])
      }
    }
  )
})
