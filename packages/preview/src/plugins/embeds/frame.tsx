'use client'

import { type ReactNode, useContext, useEffect, useRef, useState } from 'react'
import { fill } from '../../labels'
import type { WidgetProps } from '../../options'
import { PreviewContext } from '../../react/context'
import type { EmbedFrame } from './types'

/** No top navigation, downloads or dialogs. A link's new tab must not inherit the sandbox. */
const SANDBOX =
  'allow-scripts allow-popups allow-popups-to-escape-sandbox allow-forms allow-presentation'

function Loaded({ src, provider, hostParameter }: EmbedFrame): ReactNode {
  const { labels } = useContext(PreviewContext)
  const frame = useRef<HTMLIFrameElement>(null)
  // The button that had the focus is gone.
  useEffect(() => frame.current!.focus({ preventScroll: true }), [])

  const url = new URL(src)
  if (hostParameter) url.searchParams.set(hostParameter, location.hostname)
  return (
    <iframe
      ref={frame}
      src={url.href}
      title={fill(labels.embedFrame, { provider })}
      // Players need their own storage. A frame on the page's origin could lift its sandbox with it.
      sandbox={url.origin === location.origin ? SANDBOX : `${SANDBOX} allow-same-origin`}
      allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
      referrerPolicy="strict-origin-when-cross-origin"
    />
  )
}

export function Frame({
  as: Link,
  attributes,
  state,
  children,
}: WidgetProps<EmbedFrame>): ReactNode {
  const { live } = useContext(PreviewContext)
  // The click was for one address. After an edit, the next needs its own.
  const [chosen, setChosen] = useState<string>()
  if (!live) return <Link {...attributes}>{children}</Link>
  if (chosen === state.src) return <Loaded {...state} />
  return (
    <button type="button" onClick={() => setChosen(state.src)}>
      {children}
    </button>
  )
}
