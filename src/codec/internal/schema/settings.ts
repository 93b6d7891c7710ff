// The options of whatever writes a JSON Schema, checked.
import { isRecord, type UnknownRecord } from '../../../internal/record'
import { quote } from '../errors/words'
import type { SchemaRequest } from '../model/description'
import { type Override, overrideFrom } from '../model/overrides'

export interface Choices {
  readonly unrepresentable: 'throw' | 'nearest' | 'any'
  readonly reused: 'inline' | 'ref'
  readonly overrideFor: Override<UnknownRecord>
}

export interface Settings extends Choices, SchemaRequest {}

interface Options {
  readonly unrepresentable?: unknown
  readonly reused?: unknown
  readonly overrides?: unknown
}

export const OPTION_NAMES: ReadonlyArray<string> = ['unrepresentable', 'reused', 'overrides']

const DEFAULTS: Choices = { unrepresentable: 'throw', reused: 'inline', overrideFor: () => undefined }

const chosen = <A extends string>(name: string, given: unknown, choices: ReadonlyArray<A>): A => {
  const choice = choices.find((choice) => choice === given)
  if (choice !== undefined) return choice
  throw new Error(`${name} is ${quote(String(given))}, not ${choices.map(quote).join(' or ')}`)
}

export const choicesFrom = (caller: string, options: Options | undefined, defaults = DEFAULTS): Choices => {
  const { unrepresentable = defaults.unrepresentable, reused = defaults.reused, overrides } = options ?? {}
  const overrideFor = overrideFrom(caller, overrides, 'a JSON Schema', isRecord)
  return {
    unrepresentable: chosen('unrepresentable', unrepresentable, ['throw', 'any', 'nearest']),
    reused: chosen('reused', reused, ['inline', 'ref']),
    overrideFor: (codec, orOriginal) => overrideFor(codec, orOriginal) ?? defaults.overrideFor(codec, orOriginal)
  }
}

export const isOld = ({ target }: SchemaRequest): boolean => target === 'draft-07'
