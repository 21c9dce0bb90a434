'use client'
import { indent, outdent } from '@mdinput/core'
import type { ToolbarItem } from '@mdinput/react'
import { icon } from '@mdinput/ui'
import { useMemo, useSyncExternalStore } from 'react'
import { label, type MdLiveLabels } from '../labels'

type Items = readonly ToolbarItem[]

const phone = (): MediaQueryList | undefined =>
  globalThis.matchMedia?.('(pointer: coarse), (max-width: 480px)')

const subscribe = (listener: () => void): (() => void) => {
  const query = phone()
  query?.addEventListener?.('change', listener)
  return () => query?.removeEventListener?.('change', listener)
}

const LINES = 'M3.5 4.5h13m-13 11h13M10 8.2h6.5M10 11.8h6.5'

/** After heading, bold and italic, where a phone's toolbar still has room for them. */
const PLACE = 3

/** A phone has no Tab key. Gives the function that adds indent and outdent to a toolbar there. */
export function useNestingButtons(
  isWanted: boolean,
  labels?: MdLiveLabels,
): (items: Items) => Items {
  const isPhone = useSyncExternalStore(
    subscribe,
    () => phone()?.matches,
    () => false,
  )
  const [out, into] = [label(labels, 'outdent'), label(labels, 'indent')]
  const buttons = useMemo(
    () => [
      { id: 'outdent', label: out, style: outdent, icon: icon(`${LINES}M6.5 7.5 4 10l2.5 2.5`) },
      { id: 'indent', label: into, style: indent, icon: icon(`${LINES}M4 7.5 6.5 10 4 12.5`) },
    ],
    [out, into],
  )
  return (items) => (isWanted && isPhone ? items.toSpliced(PLACE, 0, ...buttons) : items)
}
