// Runs the tools that are ESM only, or load some that are. It reads JSON, and prints JSON.
import { Validator } from '@seriousme/openapi-schema-validator'
import { compile } from 'json-schema-to-typescript'
import * as fs from 'node:fs'
import { stdout } from 'node:process'
import openapiTS, { astToString } from 'openapi-typescript'

const { documents, schemas } = JSON.parse(fs.readFileSync(0, 'utf8'))
const [verdicts, files] = [{}, {}]
for (const [name, document] of Object.entries(documents)) {
  verdicts[name] = await new Validator().validate(JSON.parse(JSON.stringify(document)))
  files[name] = astToString(await openapiTS(document, { defaultNonNullable: false }))
}
for (const [name, schema] of Object.entries(schemas)) files[name] = await compile(schema, 'Root', { format: false })
stdout.write(JSON.stringify({ verdicts, files }))
