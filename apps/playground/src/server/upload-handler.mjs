import { randomUUID } from 'node:crypto'
import { safeName } from './file-names.mjs'

const MB = 1_000_000

/** Told by their first bytes: a name or a declared type is only the sender's word. */
const PICTURES = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^.{4}ftypavif/s, 'image/avif'],
]

function headersFor({ name, bytes }) {
  const start = bytes.toString('latin1', 0, 12)
  const picture = PICTURES.find(([signature]) => signature.test(start))?.[1]
  // An <img> shows an SVG and runs none of its scripts. Opened by itself, it is a download.
  const other = /\.svg$/i.test(name) ? 'image/svg+xml' : 'application/octet-stream'
  return {
    'content-type': picture ?? other,
    'content-disposition': picture ? 'inline' : 'attachment',
    'content-security-policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
  }
}

const reply = (response, status, body) =>
  void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))

/** The body, or undefined if it is over the limit. The excess is read, so that the reply arrives. */
async function readBody(request, limit) {
  const chunks = []
  let size = 0
  for await (const chunk of request) if ((size += chunk.length) <= limit) chunks.push(chunk)
  return size <= limit ? Buffer.concat(chunks) : undefined
}

/**
 * Middleware: `POST /uploads?name=…` stores its body and answers `{ url }`. Files live in memory,
 * and the oldest make room for new ones. `beforeStoring` may delay an upload, or fail it by throwing.
 */
export function createUploadHandler({ maxBytes = 10 * MB, room = 200 * MB, beforeStoring } = {}) {
  const files = new Map()
  let used = 0

  async function store(request, response, query) {
    const { origin, host } = request.headers
    // Any page in the browser may post to loopback.
    if (origin && origin !== `http://${host}`)
      return reply(response, 403, { error: 'Only the playground may upload here.' })
    const abandoned = new AbortController()
    response.on('close', () => response.writableEnded || abandoned.abort())
    const name = safeName(query.get('name') ?? '')
    const bytes = await readBody(request, maxBytes)
    if (!bytes) return reply(response, 413, { error: `The limit is ${maxBytes / MB} MB.` })
    await beforeStoring?.({ name, query, signal: abandoned.signal })
    if (abandoned.signal.aborted) return
    const url = `/uploads/${randomUUID()}/${encodeURIComponent(name)}`
    files.set(url, { name, bytes })
    used += bytes.length
    for (const [oldest, file] of files) {
      if (used <= room) break
      used -= file.bytes.length
      files.delete(oldest)
    }
    reply(response, 201, { url })
  }

  return (request, response, next) => {
    if (!/^\/uploads($|[/?])/.test(request.url)) return next()
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1')
    if (request.method === 'POST' && pathname === '/uploads')
      return void store(request, response, searchParams).catch((error) =>
        reply(response, 503, { error: error.message }),
      )
    const file = ['GET', 'HEAD'].includes(request.method) && files.get(pathname)
    if (!file) return reply(response, 404, { error: 'There is no such file.' })
    response.writeHead(200, headersFor(file)).end(file.bytes)
  }
}
