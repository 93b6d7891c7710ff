// One namespace for each module that needs no io-ts. Import `codec/` and `http/` modules by their paths.
export * as AnyOf from './AnyOf'
export * as EitherOrBoth from './EitherOrBoth'
