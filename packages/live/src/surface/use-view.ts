'use client'
import type { TextareaHost } from '@mdinput/react'
import { useCommitEffect } from '@mdinput/ui'
import { useRef, useState, useSyncExternalStore, type RefObject } from 'react'
import { DrawingStore } from '../drawings/store'
import type { View } from '../props'
import { adoptStyles } from '../styles/adopt'
import { attributesOf } from './attributes'
import type { LiveSurface } from './live-surface'
import type { ViewOptions } from './options'
import { placeIn, scrollTo, type Place } from './place'
import { Relay } from './relay'
import { ViewSurface } from './view-surface'

const never = (): (() => void) => () => undefined

/** CodeMirror throws where nothing is laid out, as in jsdom. There an app's tests get the textarea. */
const canShow = (view: View): View => ('getClientRects' in Range.prototype ? view : 'source')

/** The view that is on the page. A server, and so hydration, has only the textarea. */
export function useShown(wanted: View): [View, (view: View) => void] {
  const first = useSyncExternalStore(
    never,
    () => canShow(wanted),
    (): View => 'source',
  )
  return useState(first)
}

type Props = {
  wanted: View
  shown: View
  show(view: View): void
  frame: RefObject<HTMLElement | null>
  onFault(error: unknown): void
  autoFocus?: boolean
  tabIndex?: number
  options: Omit<ViewOptions, 'attributes' | 'locked'>
}

/** Makes the view and ends it, and takes the focus and the place from one surface to the other. */
export function useView(
  host: TextareaHost,
  props: Props,
): { relay: Relay; drawings: DrawingStore } {
  const { wanted, shown, show, frame } = props
  const { field, textarea } = host
  const surface = host.surface as LiveSurface
  const [parts] = useState(() => ({ relay: new Relay(host), drawings: new DrawingStore() }))
  const handover = useRef<{ focus?: boolean; place?: Place }>({
    focus: shown === 'live' && props.autoFocus,
  })
  const optionsNow = useRef<() => ViewOptions>(undefined)
  const onFault = useRef(props.onFault)
  useCommitEffect(() => {
    onFault.current = props.onFault
    optionsNow.current = () => ({
      ...props.options,
      locked: field.locked,
      attributes: attributesOf(textarea.element!, props.tabIndex),
    })
    surface.view?.setOptions(optionsNow.current())
  })

  // A render of its own, because the place has to be read while the old surface is still laid out.
  useCommitEffect(() => {
    if (canShow(wanted) === shown) return
    surface.finishComposition()
    field.read()
    const focus = handover.current.focus || surface.element?.matches(':focus')
    handover.current = { focus, place: placeIn(surface, field) }
    show(wanted)
  }, [wanted, shown, show, surface, field])

  useCommitEffect(() => {
    const element = frame.current
    if (shown !== 'live' || !element || !textarea.element) return undefined
    adoptStyles(element.getRootNode())
    let view: ViewSurface
    // StrictMode makes the view twice, and one report is enough.
    let current = true
    const report = (error: unknown): void => void (current && onFault.current(error))
    try {
      view = new ViewSurface(
        { ...parts, host, frame: element, onFault: report },
        optionsNow.current!(),
      )
    } catch (error) {
      queueMicrotask(() => report(error))
      return () => void (current = false)
    }
    surface.view = view
    // A fieldset can be disabled with no render of ours.
    const fieldsets = new MutationObserver(() => view.setOptions(optionsNow.current!()))
    for (let set = element.closest('fieldset'); set; set = set.parentElement!.closest('fieldset'))
      fieldsets.observe(set, { attributeFilter: ['disabled'] })
    return () => {
      current = false
      handover.current.focus ||= view.element.matches(':focus')
      fieldsets.disconnect()
      surface.view = undefined
      view.destroy()
    }
  }, [shown, host, surface, textarea, parts, frame])

  const mounted = useRef(false)
  useCommitEffect(() => {
    const { focus, place } = handover.current
    if (canShow(wanted) !== shown) return
    // A view that has failed from the start passes the focus on to the source.
    handover.current = shown === 'live' && !surface.view?.works ? { focus } : {}
    if (place) scrollTo(surface, place)
    if (focus) surface.focus()
    // The features go by the surface's element.
    if (mounted.current || shown === 'live') host.render()
    mounted.current = true
  }, [wanted, shown, host, surface])
  return parts
}
