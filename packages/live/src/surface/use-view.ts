'use client'
import { listen } from '@mdinput/dom'
import type { FieldHost } from '@mdinput/react'
import { never, useCommitEffect } from '@mdinput/ui'
import { useRef, useState, useSyncExternalStore, type RefObject } from 'react'
import { DrawingStore } from '../drawings/store'
import type { LinkOptions } from '../links/follow'
import type { View } from '../props'
import { attributesOf } from './attributes'
import type { ViewOptions } from './options'
import { Relay } from './relay'
import { ViewSurface } from './view-surface'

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

/** A position, and how many pixels below the top of the box its line is. */
type ScrollPosition = [position: number, y: number]

/** In pixels, near enough. */
const LINE = 24

/** The caret if it is in sight, and else the first line that is. */
const placeIn = ({ surface, field }: FieldHost): ScrollPosition | undefined => {
  const { clientHeight, scrollTop } = surface.scroller ?? {}
  if (!clientHeight) return undefined
  const at = (position: number): ScrollPosition => [
    position,
    surface.boxAt(position).top - scrollTop!,
  ]
  const caret = at(field.state.selectionEnd)
  if (caret[1] >= 0 && caret[1] < clientHeight) return caret
  return scrollTop ? at(surface.positionAt(0)) : [0, 0]
}

type Props = {
  wanted: View
  shown: View
  show(view: View): void
  frame: RefObject<HTMLElement | null>
  onFault(error: unknown): void
  preview: LinkOptions
  autoFocus?: boolean
  tabIndex?: number
  options: Omit<ViewOptions, 'attributes' | 'locked'>
}

/** Makes the view and ends it, and takes the focus and the place from one surface to the other. */
export function useView(
  host: FieldHost,
  props: Props,
): { relay: Relay; drawings: DrawingStore; view?: ViewSurface } {
  const { wanted, shown, show, frame } = props
  const { field, control } = host
  const made = useRef<ViewSurface>(undefined)
  const [parts] = useState(() => ({ relay: new Relay(host), drawings: new DrawingStore() }))
  const handover = useRef<{ focus?: boolean; place?: ScrollPosition }>({
    focus: shown === 'live' && props.autoFocus,
  })
  const scrolledTo = useRef<ScrollPosition>(undefined)
  const optionsNow = useRef<() => ViewOptions>(undefined)
  const latest = useRef(props)
  useCommitEffect(() => {
    latest.current = props
    optionsNow.current = () => ({
      ...props.options,
      locked: field.locked,
      attributes: attributesOf(control.element!, props.tabIndex),
    })
    made.current?.setOptions(optionsNow.current())
  })

  // A render of its own, because the place has to be read while the old surface is still laid out.
  useCommitEffect(() => {
    if (canShow(wanted) === shown) return
    const { surface } = host
    surface.finishComposition()
    field.read()
    const focus = handover.current.focus || surface.element?.matches(':focus')
    handover.current = { focus, place: placeIn(host) }
    show(wanted)
  }, [wanted, shown, show, host, field])

  useCommitEffect(() => {
    const element = frame.current
    if (shown !== 'live' || !element || !control.element) return undefined
    let view: ViewSurface
    // StrictMode makes the view twice, and one report is enough.
    let current = true
    const report = (error: unknown): void => void (current && latest.current.onFault(error))
    try {
      view = new ViewSurface(
        { ...parts, host, frame: element, onFault: report, preview: () => latest.current.preview },
        optionsNow.current!(),
      )
    } catch (error) {
      queueMicrotask(() => report(error))
      return () => void (current = false)
    }
    host.surface = made.current = view
    // Under a hidden <Activity> the view is ended, and by then it may have no layout to read.
    const stopWatching = listen(view.scroller, {
      scroll: () => void (view.scroller.clientHeight && (scrolledTo.current = view.topPlace)),
    })
    // A fieldset can be disabled with no render of ours.
    const fieldsets = new MutationObserver(() => view.setOptions(optionsNow.current!()))
    for (let set = element.closest('fieldset'); set; set = set.parentElement!.closest('fieldset'))
      fieldsets.observe(set, { attributeFilter: ['disabled'] })
    return () => {
      current = false
      handover.current.focus ||= view.element.matches(':focus')
      if (latest.current.wanted === 'live') handover.current.place ??= scrolledTo.current
      else scrolledTo.current = undefined
      stopWatching()
      fieldsets.disconnect()
      made.current = undefined
      host.surface = host.textarea
      view.destroy()
      // A textarea has only the main caret.
      if (field.selection[1])
        field.dispatch({ change: [], selection: field.selection, origin: 'parent' })
    }
  }, [shown, host, field, control, parts, frame])

  const mounted = useRef(false)
  useCommitEffect(() => {
    const { focus, place } = handover.current
    if (canShow(wanted) !== shown) return
    // A view that has failed from the start passes the focus on to the source.
    handover.current = shown === 'live' && !made.current?.works ? { focus } : {}
    const { surface } = host
    if (place) surface.scrollTo(place[0], Math.min(place[1], surface.scroller!.clientHeight - LINE))
    if (focus) surface.focus()
    // The features go by the surface's element.
    if (mounted.current || shown === 'live') host.render()
    mounted.current = true
  }, [wanted, shown, host])
  return { ...parts, view: made.current }
}
