'use client'
import type { Tracked } from '@mdinput/field'
import { useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Host, Widget } from '../host/feature'
import { Contained } from '../react/contained'
import { useCommitEffect } from '../react/use-commit-effect'
import { drawAtLineEnds } from './line-ends'

type Keyed = Widget & { key: number }

let lastKey = 0

function widgetFor(range: Tracked): Keyed {
  const element = Object.assign(document.createElement('span'), { className: 'md-widget' })
  if (range.options.widget instanceof Node) element.append(range.options.widget)
  return { range, element, key: ++lastKey }
}

/** Renders the widgets of tracked ranges, each in an element that is put beside its text. */
export function View({ host, ranges }: { host: Host; ranges: readonly Tracked[] }): ReactElement {
  const { surface } = host
  const [known] = useState(() => new WeakMap<Tracked, Keyed>())
  const widgets = useMemo(
    () => ranges.map((range) => known.get(range) ?? known.set(range, widgetFor(range)).get(range)!),
    [known, ranges],
  )
  useCommitEffect(() => {
    if (!surface.showWidgets) return drawAtLineEnds(host, widgets)
    surface.showWidgets(widgets)
    return () => surface.showWidgets!([])
  }, [host, surface, widgets])
  return useMemo(
    () => (
      <>
        {widgets.map(
          ({ range: { options }, element, key }) =>
            !(options.widget instanceof Node) &&
            createPortal(
              <Contained host={host} what="a widget">
                {options.widget as ReactNode}
              </Contained>,
              element,
              String(key),
            ),
        )}
      </>
    ),
    [host, widgets],
  )
}
