import Ajv2020 from 'ajv/dist/2020'
import { execFileSync } from 'node:child_process'
import * as path from 'node:path'
import { app } from '../../examples/server/app'

const served = async (): Promise<any> => (await app.request('/openapi.json')).json()

test('the server serves a valid OpenAPI 3.1 document', async () => {
  // In a process of its own, since the validator is ESM only.
  const program = `
    import { Validator } from '@seriousme/openapi-schema-validator'
    console.log(JSON.stringify(await new Validator().validate(JSON.parse(process.argv[1]))))`
  const args = ['--input-type=module', '-e', program, JSON.stringify(await served())]
  const output = execFileSync(process.execPath, args, { cwd: path.join(__dirname, '../interop'), encoding: 'utf8' })
  expect(JSON.parse(output)).toEqual({ valid: true })
})

test('the document describes what the route takes and gives', async () => {
  const { paths, components } = await served()
  const { requestBody, responses } = paths['/invitations'].post
  const fits = ({ content }: any, u: unknown) =>
    new Ajv2020({ keywords: ['components'] }).validate({ ...content['application/json'].schema, components }, u)
  const post = (body: unknown) =>
    app.request('/invitations', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body)
    })
  const [good, bad] = [{ names: ['ann', 'root'] }, { names: 'ann' }]
  expect([fits(requestBody, good), fits(responses[200], await (await post(good)).json())]).toEqual([true, true])
  expect([fits(requestBody, bad), (await post(bad)).status]).toEqual([false, 422])
})
