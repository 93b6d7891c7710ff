/** `Response` throws if one of these is given a body. */
const WITHOUT_BODY: ReadonlyArray<number | undefined> = [204, 205, 304]

export const respond = (body: string, contentType: string, init: ResponseInit | undefined): Response => {
  if (WITHOUT_BODY.includes(init?.status)) return new Response(null, init)
  const headers = new Headers(init?.headers)
  if (!headers.has('content-type')) headers.set('content-type', contentType)
  return new Response(body, { ...init, headers })
}
