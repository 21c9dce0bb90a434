import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

/** Serves `read(path)`, a body or undefined, on a loopback port that the system picks. */
export async function serve(read, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html')
    // Browsers ask for an icon by themselves, and log an error when there is none.
    if (path === '/favicon.ico') return response.writeHead(204).end()
    try {
      const body = await read(path)
      const type = TYPES[extname(path)] ?? 'application/octet-stream'
      response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...headers })
      response.end(body)
    } catch (error) {
      response.writeHead(500).end(error.message)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

export const serveFolder = (folder, headers) =>
  serve((path) => {
    const file = join(folder, path)
    return existsSync(file) ? readFileSync(file) : undefined
  }, headers)

/** For programs that cannot pick a port themselves. */
export async function freePort() {
  const { url, close } = await serve(() => undefined)
  close()
  return new URL(url).port
}
