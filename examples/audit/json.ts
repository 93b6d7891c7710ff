// A JSON file's content, or one line on why not.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type * as t from 'io-ts'
import * as Lossless from 'lossless-json'
import * as fs from 'node:fs'

const codeOf = (error: unknown): string => String(Object(error).code)

const describe = ([{ context }]: t.Errors): string =>
  context.some(({ key }) => /\D/.test(key))
    ? `has an unexpected value at ${context
        .slice(1)
        .map(({ key }) => JSON.stringify(key))
        .join('.')}`
    : 'is not a JSON object'

/** Where the syntax goes wrong. `JSON.parse` doesn't always say, and then lossless-json is asked. */
const faultIn = (text: string): number => {
  const [, position = text.length] =
    [JSON.parse, Lossless.parse]
      .map((parse) => E.tryCatch(() => parse(text), String))
      .map((result) => E.isLeft(result) && /end of JSON input|at position (\d+)/.exec(result.left))
      .find(Boolean) || []
  return Number(position)
}

const whyNotJson = (text: string): string => {
  if (text === '') return 'is empty'
  if (text.includes('\0')) return 'is not UTF-8'
  const fault = faultIn(text)
  const lines = text.slice(0, fault).split(/\r\n?|\n/)
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
  return fault < text.length ? `is not valid JSON at ${place}` : `is cut short at ${place}`
}

/** A byte-order mark is skipped, as npm does. */
export const readJson = <A>(file: string, codec: t.Decoder<unknown, A>): E.Either<string, A> =>
  pipe(
    E.tryCatch(
      () => fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''),
      (error) => (codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${codeOf(error)})`)
    ),
    E.flatMap((text) =>
      E.tryCatch(
        (): unknown => JSON.parse(text),
        () => whyNotJson(text.trimEnd())
      )
    ),
    E.flatMap((json) => pipe(codec.decode(json), E.mapLeft(describe)))
  )
