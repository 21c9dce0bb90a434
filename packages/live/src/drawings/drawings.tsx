'use client'
import { lazy } from '@mdinput/dom'
import type { MdPreviewProps } from '@mdinput/preview'
import { Loaded, type Host } from '@mdinput/ui'
import { useSyncExternalStore, type ReactNode } from 'react'
import type { DrawingStore } from './store'

type Props = { host: Host; store: DrawingStore; options: MdPreviewProps }

const previews = /* @__PURE__ */ lazy(() => import('./previews'))

/** The renderer is fetched only once the text has something for it to draw. */
export function Drawings({ host, store, options }: Props): ReactNode {
  const canvases = useSyncExternalStore(store.subscribe, store.read, store.read)
  return (
    canvases.length > 0 && <Loaded part={previews} props={{ host, canvases, store, options }} />
  )
}
