import { Database } from '@hocuspocus/extension-database'
import { Redis } from '@hocuspocus/extension-redis'
import { Hocuspocus } from '@hocuspocus/server'
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { WebSocketServer } from 'ws'
import * as Y from 'yjs'

/** Any site that the developer has open could connect to a loopback port. */
const LOCAL = /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/

/** Made under one client id, so that two servers that both make it do not double it. */
function documentOf(text) {
  const doc = new Y.Doc()
  doc.clientID = 1
  doc.getText('body').insert(0, text)
  return Y.encodeStateAsUpdate(doc)
}

const inFolder = (folder, firstText) => {
  // A client chooses the name, so it cannot be a path.
  const fileOf = (name) => join(folder, `${createHash('sha256').update(name).digest('hex')}.yjs`)
  return new Database({
    fetch: async ({ documentName: name }) =>
      existsSync(fileOf(name)) ? readFileSync(fileOf(name)) : documentOf(firstText),
    async store({ documentName: name, state }) {
      // A crash halfway through leaves the last whole file.
      const draft = join(folder, randomUUID())
      mkdirSync(folder, { recursive: true })
      writeFileSync(draft, state)
      renameSync(draft, fileOf(name))
    },
  })
}

/**
 * Hocuspocus, for the `upgrade` event of a server that listens on loopback. Servers with the same
 * `redisPort` share their documents.
 */
export function createSharedServer({ folder, firstText = '', redisPort }) {
  const redis =
    redisPort &&
    new Redis({ host: '127.0.0.1', port: redisPort, options: { enableReadyCheck: false } })
  const hocuspocus = new Hocuspocus({
    debounce: 300,
    maxDebounce: 2000,
    extensions: [inFolder(folder, firstText), ...(redis ? [redis] : [])],
  })
  const sockets = new WebSocketServer({ noServer: true })
  const drop = () => sockets.clients.forEach((client) => client.terminate())
  return {
    accept(request, socket, head) {
      if (!LOCAL.test(request.headers.origin ?? 'http://localhost')) return socket.destroy()
      sockets.handleUpgrade(request, socket, head, (client) => {
        client.on('error', () => client.terminate())
        hocuspocus.handleConnection(client, request)
      })
    },
    /** Cuts every connection, as a failing network does. */
    drop,
    /** A document is stored when its last writer has gone. */
    async close() {
      drop()
      while (hocuspocus.getDocumentsCount() > 0) await new Promise((done) => setTimeout(done, 20))
      await hocuspocus.hooks('onDestroy', { instance: hocuspocus })
    },
  }
}
