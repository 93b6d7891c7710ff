// The fields of `struct`, `allOrNone` and `atLeastOne`: as users give them, and as the description has them.
import type * as t from 'io-ts'
import { getOwn, isRecord, type UnknownRecord } from '../../../internal/record'
import type { Fields } from '../../Struct'
import { contradiction } from '../errors/mistakes'
import { quote, quoteAll } from '../errors/words'
import { absentFor } from '../facts/absence'
import { cloneOf } from '../model/clone'
import type { Absent, Codec, Field } from '../model/description'
import { checkedAbsent } from './absent'
import { checkCodec, checkEach, isCodec } from './arguments'
import { cased, type Casing, CASINGS } from './casing'
import { refuseOther } from './members'
import { namesOf } from './sum'

/** One that the wire calls by its name. */
export const plainField = (name: string, codec: Codec, role: Field['role']): Field => ({
  name,
  codec,
  role,
  keys: role === 'group' ? [] : [name],
  absent: 'missing'
})

export const fieldsFrom = (props: t.Props, role: Field['role']): ReadonlyArray<Field> =>
  Object.entries(props).map(([name, codec]) => plainField(name, codec, role))

const checkField = (caller: string, name: string, u: unknown): void =>
  checkCodec(caller, name, isRecord(u) && !isCodec(u) && 'codec' in u ? u.codec : u)

export const fieldsGiven = (caller: string, fields: Fields): ReadonlyArray<Field> => {
  checkEach(caller, 'field', fields, checkField)
  return Object.entries(fields).map(([name, field]) => {
    if ('validate' in field) return plainField(name, field, 'required')
    if (field._tag !== 'WithDefault')
      return plainField(name, field.codec, field._tag === 'Optional' ? 'optional' : 'group')
    const kept = cloneOf(field.wireValue)
    return { ...plainField(name, field.codec, 'defaulted'), makeDefault: () => cloneOf(kept) }
  })
}

export const listed = (fields: ReadonlyArray<Field>): string =>
  `{ ${fields
    .map(
      ({ name, codec, role }) =>
        `${role === 'group' ? '...' : ''}${name}${role === 'optional' || role === 'defaulted' ? '?' : ''}: ${
          codec.name
        }`
    )
    .join(', ')} }`

export interface WireOptions {
  readonly names?: UnknownRecord | undefined
  readonly casing?: Casing | undefined
  readonly absent?: Absent | undefined
}

/**
 * The fields with their keys on the wire, and what counts as absent there. In a struct, a required field's `null` is for
 * its codec to judge. In a group, which goes by the keys that are there, it `isAbsentToo`.
 */
export const onTheWire = (
  codecName: string,
  fields: ReadonlyArray<Field>,
  { names = {}, casing, absent: given }: WireOptions,
  isAbsentToo: boolean
): ReadonlyArray<Field> => {
  if (casing !== undefined && !CASINGS.includes(casing))
    contradiction(codecName, `casing is ${quote(casing)}, not one of ${quoteAll(CASINGS)}`)
  for (const key of Object.keys(names))
    if (!fields.some(({ name, role }) => name === key && role !== 'group'))
      contradiction(codecName, `names has ${quote(key)}, which is no field with a key of its own`)
  for (const { codec } of fields) refuseOther(codecName, codec)
  const mayBeAbsent = ({ role }: Field): boolean => role !== 'group' && (role !== 'required' || isAbsentToo)
  const absent = checkedAbsent(
    codecName,
    fields.filter(mayBeAbsent).map(({ codec }) => codec),
    given
  )
  return fields.map((field) =>
    field.role === 'group'
      ? field
      : {
          ...field,
          keys: namesOf(
            codecName,
            `the field ${quote(field.name)}`,
            getOwn(names, field.name) ?? cased(field.name, casing),
            'keys'
          ).map(String),
          absent: absentFor(field.codec, mayBeAbsent(field) ? absent : absent === 'blank' ? 'emptyText' : 'missing')
        }
  )
}
