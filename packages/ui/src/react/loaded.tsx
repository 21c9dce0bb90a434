'use client'
import { whenLoaded, type Lazy } from '@mdinput/dom'
import { useEffect, useState, type ComponentType, type ReactElement } from 'react'

type Props<Own> = { part: Lazy<{ View: ComponentType<Own> }>; props: Own }

/** Unlike with React.lazy, a part that cannot be fetched leaves the field standing. */
export function Loaded<Own extends object>({ part, props }: Props<Own>): ReactElement | null {
  const [module, setModule] = useState<typeof part.module>()
  useEffect(() => whenLoaded(part, setModule), [part])
  return module ? <module.View {...props} /> : null
}
