import { Database } from '@hocuspocus/extension-database'
import { Redis } from '@hocuspocus/extension-redis'
import { Hocuspocus } from '@hocuspocus/server'
import { setTimeout as sleep } from 'node:timers/promises'
import { WebSocketServer } from 'ws'
import * as Y from 'yjs'
import { documentFolder } from './document-folder.mjs'

/** Any site that the developer has open could connect to a loopback port. */
const LOCAL = /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/

/** Made under one client id, so that two servers that both make it do not double it. */
function documentOf(text) {
  const doc = new Y.Doc()
  doc.clientID = 1
  doc.getText('body').insert(0, text)
  return Y.encodeStateAsUpdate(doc)
}

/** The longest wait before a failed save is tried again, in milliseconds. */
const LONGEST_WAIT = 5000

/**
 * Hocuspocus, for the `upgrade` event of a server that listens on loopback. Servers with the same
 * `redisPort` share their documents.
 */
export function createSharedServer({ folder, firstText = '', redisPort }) {
  const files = documentFolder(folder)
  const closing = new AbortController()

  function save(document) {
    try {
      files.write(document.name, Y.encodeStateAsUpdate(document))
      return true
    } catch (error) {
      console.error(`The document "${document.name}" could not be saved: ${error.message}`)
      return false
    }
  }

  const database = new Database({
    fetch: async ({ documentName }) => files.read(documentName) ?? documentOf(firstText),
    // It must not reject: Hocuspocus would end the process. While it runs, the document stays in memory.
    async store({ document }) {
      const { signal } = closing
      for (
        let wait = 250;
        !save(document) && !signal.aborted;
        wait = Math.min(2 * wait, LONGEST_WAIT)
      )
        await sleep(wait, undefined, { signal }).catch(() => {})
    },
  })
  const redis =
    redisPort &&
    new Redis({ host: '127.0.0.1', port: redisPort, options: { enableReadyCheck: false } })
  const hocuspocus = new Hocuspocus({
    debounce: 300,
    maxDebounce: 2000,
    extensions: [database, ...(redis ? [redis] : [])],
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
    /** Saves every open document now. False if any could not be saved. */
    flush: () => [...hocuspocus.documents.values()].map(save).every(Boolean),
    /** A document is stored when its last writer has gone. */
    async close() {
      closing.abort()
      drop()
      while (hocuspocus.getDocumentsCount() > 0) await sleep(20)
      await hocuspocus.hooks('onDestroy', { instance: hocuspocus })
    },
  }
}
