// The exported codecs of a public package, as it installs: built by its own copy of io-ts, which is here as `t`.
exports.t = require('io-ts')
exports.types = require('io-ts-types')
exports.codecs = Object.entries(require('@bitgo/public-types')).filter(([, value]) => value instanceof exports.t.Type)
