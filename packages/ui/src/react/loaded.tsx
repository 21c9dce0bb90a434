'use client'
import type { Lazy } from '@mdinput/dom'
import { useEffect, useState, type ComponentType, type ReactNode } from 'react'
import type { Host } from '../host/feature'
import { whenLoaded } from '../host/when-loaded'

type Props<Own> = {
  part: Lazy<{ View: ComponentType<Own> }>
  props: Own
  /** A new one fetches the part again, if it is not here. */
  attempt?: number
  /** Stands in for it until then. */
  children?: ReactNode
}

/** Unlike with React.lazy, a part that cannot be fetched leaves the field standing. */
export function Loaded<Own extends { host: Host }>({
  part,
  props,
  attempt,
  children,
}: Props<Own>): ReactNode {
  const { host } = props
  const [module, setModule] = useState<typeof part.module>()
  useEffect(() => whenLoaded(host, part, setModule), [host, part, attempt])
  return module ? <module.View {...props} /> : children
}
