import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import * as t from 'io-ts'
import type { Extractor } from '../../src/http/Extractor'
import { handle, type Handler } from '../../src/http/Handler'
import * as Responder from '../../src/http/Responder'

/** A Hono server on loopback for the tests of one file. */
export const useServer = () => {
  const handlers: Array<Handler> = []
  const app = new Hono().all('/:index', (c) => handlers[Number(c.req.param('index'))](c.req.raw))
  let server: Server
  beforeAll(async () => {
    server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }) as Server
    await once(server, 'listening')
  })
  afterAll(() => {
    server.closeAllConnections()
    server.close()
  })

  const mount = (handler: Handler) =>
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/${handlers.push(handler) - 1}`
  /** The address of a route that answers with what it extracted. */
  const echo = (extractor: Extractor<unknown>) => mount(handle(extractor, (a) => a, Responder.json(t.unknown)))
  const send = async (extractor: Extractor<unknown>, init: RequestInit = {}, query = '') => {
    const response = await fetch(echo(extractor) + query, { method: 'POST', duplex: 'half', ...init } as RequestInit)
    return { status: response.status, body: await response.json() }
  }
  return { mount, echo, send }
}

export const typed = (contentType: string, body: any): RequestInit => ({
  headers: { 'content-type': contentType },
  body
})

/** Each character as one byte. */
export const latin1 = (text: string) => Buffer.from(text, 'latin1')

export const URLENCODED = 'application/x-www-form-urlencoded'

export const asJson = (body: any) => typed('application/json', body)

export const ok = (body: unknown) => ({ status: 200, body })

export const problem = (status: number, detail: unknown) => ({
  status,
  body: expect.objectContaining({ status, detail })
})
