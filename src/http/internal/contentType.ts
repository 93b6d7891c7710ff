// The Content-Type of a request or of a part of a form.

export const URLENCODED = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

export interface ContentType {
  /** In lower case, without parameters; empty if there is no header. */
  readonly mediaType: string
  /** In lower case. */
  readonly charset: string | undefined
  readonly boundary: string | undefined
}

// A quoted string is matched whole, so that a comma or a `;charset=` inside one is only text.
const VALUE = /(?:"(?:[^"\\]|\\.)*"?|[^,])+/g
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/

const parse = (value: string): ContentType => {
  const parameters = [...value.matchAll(PARAMETER)]
  const get = (wanted: string): string | undefined => {
    const found = parameters.find(([, name]) => name.toLowerCase() === wanted)
    return found && (found[2]?.replace(/\\(.)/g, '$1') ?? found[3].trim())
  }
  return {
    mediaType: value.split(';')[0].trim().toLowerCase(),
    charset: get('charset')?.toLowerCase().match(/\S+/)?.[0],
    boundary: get('boundary')
  }
}

/**
 * A header that was given twice arrives as a list. As in Fetch, the last valid type counts; without a charset, it has
 * that of the first in a run of the same type.
 */
export const parseContentType = (header: string): ContentType => {
  let first: ContentType | undefined
  let last: ContentType | undefined
  for (const [value] of header.matchAll(VALUE)) {
    const type = parse(value)
    if (!MEDIA_TYPE.test(type.mediaType) || type.mediaType === '*/*') continue
    if (first?.mediaType !== type.mediaType) first = type
    last = { ...type, charset: type.charset ?? first.charset }
  }
  return last ?? parse(header)
}

export const contentTypeOf = (request: Request): ContentType =>
  parseContentType(request.headers.get('content-type') ?? '')
