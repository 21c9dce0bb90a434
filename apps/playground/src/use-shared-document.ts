import { HocuspocusProvider, type WebSocketStatus } from '@hocuspocus/provider'
import { useEffect, useState } from 'react'
import { IndexeddbPersistence } from 'y-indexeddb'
import * as Y from 'yjs'

export type Connection = 'connected' | 'sending' | 'connecting' | 'offline'

type Options = {
  url: string
  name: string
  /** The name of its copy in this browser. */
  storageKey: string
  isOnline: boolean
}

/** A document that is kept in this browser too, so that a reload loses no edit that the server has not had. */
export function useSharedDocument({ url, name, storageKey, isOnline }: Options) {
  const [doc] = useState(() => new Y.Doc())
  const [provider, setProvider] = useState<HocuspocusProvider>()
  const [status, setStatus] = useState<`${WebSocketStatus}`>('connecting')
  const [unsent, setUnsent] = useState(0)
  const [hasNetwork, setHasNetwork] = useState(true)

  useEffect(() => {
    const copy = new IndexeddbPersistence(storageKey, doc)
    return () => void copy.destroy()
  }, [doc, storageKey])

  // A socket may take half a minute to notice that the network has gone.
  useEffect(() => {
    const follow = ({ type }: Event) => setHasNetwork(type === 'online')
    addEventListener('online', follow)
    addEventListener('offline', follow)
    return () => {
      removeEventListener('online', follow)
      removeEventListener('offline', follow)
    }
  }, [])

  useEffect(() => {
    if (!isOnline) return
    let made: HocuspocusProvider | undefined
    // After StrictMode's trial run, which would close a socket that is still opening.
    const timer = setTimeout(() => {
      made = new HocuspocusProvider({
        ...{ url, name, document: doc, maxDelay: 3000 },
        onStatus: ({ status }) => setStatus(status),
        onUnsyncedChanges: ({ number }) => setUnsent(number),
      })
      setProvider(made)
    })
    return () => {
      clearTimeout(timer)
      made?.destroy()
      setProvider(undefined)
      setStatus('connecting')
    }
  }, [doc, url, name, isOnline])

  const isConnected = status === 'connected' && hasNetwork
  const connection: Connection = !isOnline
    ? 'offline'
    : !isConnected
      ? 'connecting'
      : unsent > 0
        ? 'sending'
        : 'connected'
  return { doc, awareness: provider?.awareness, connection }
}
