// The options of whatever writes a JSON Schema, checked.
import { isRecord, type UnknownRecord } from '../../../internal/record'
import { quote } from '../errors/words'
import type { SchemaRequest } from '../model/description'
import { type Override, overrideFrom } from '../model/overrides'

export interface Settings extends SchemaRequest {
  readonly unrepresentable: 'throw' | 'nearest' | 'any'
  readonly reused: 'inline' | 'ref'
  readonly overrideFor: Override<UnknownRecord>
}

export interface Options {
  readonly unrepresentable?: unknown
  readonly reused?: unknown
  readonly overrides?: unknown
}

export const OPTION_NAMES: ReadonlyArray<string> = ['unrepresentable', 'reused', 'overrides']

/** The first choice is the default. */
const chosen = <A extends string>(name: string, given: unknown, choices: ReadonlyArray<A>): A => {
  const choice = choices.find((choice) => given === undefined || choice === given)
  if (choice !== undefined) return choice
  throw new Error(`${name} is ${quote(String(given))}, not ${choices.map(quote).join(' or ')}`)
}

export const settingsFrom = (caller: string, request: SchemaRequest, options: Options | undefined): Settings => ({
  ...request,
  unrepresentable: chosen('unrepresentable', options?.unrepresentable, ['throw', 'any', 'nearest']),
  reused: chosen('reused', options?.reused, ['inline', 'ref']),
  overrideFor: overrideFrom(caller, options?.overrides, 'a JSON Schema', isRecord)
})

export const isOld = ({ target }: SchemaRequest): boolean => target === 'draft-07'
