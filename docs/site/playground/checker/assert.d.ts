// The types of ../runner/assert.mjs. As in the guides, `assert` is in scope with no import.
type AssertMessage = string | Error

interface Assert {
  (value: unknown, message?: AssertMessage): asserts value
  ok(value: unknown, message?: AssertMessage): asserts value
  equal<T>(actual: unknown, expected: T, message?: AssertMessage): asserts actual is T
  notEqual(actual: unknown, expected: unknown, message?: AssertMessage): void
  deepEqual<T>(actual: unknown, expected: T, message?: AssertMessage): asserts actual is T
  notDeepEqual(actual: unknown, expected: unknown, message?: AssertMessage): void
  strictEqual: Assert['equal']
  notStrictEqual: Assert['notEqual']
  deepStrictEqual: Assert['deepEqual']
  notDeepStrictEqual: Assert['notDeepEqual']
  match(text: string, pattern: RegExp, message?: AssertMessage): void
  doesNotMatch(text: string, pattern: RegExp, message?: AssertMessage): void
  throws(action: () => unknown, expected?: object | string, message?: AssertMessage): void
  rejects(
    action: Promise<unknown> | (() => Promise<unknown>),
    expected?: object | string,
    message?: AssertMessage
  ): Promise<void>
  fail(message?: AssertMessage): never
}

declare const assert: Assert

declare module 'node:assert/strict' {
  export = assert
}
