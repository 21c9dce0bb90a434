'use client'
import type { Heading } from '@mdinput/preview'
import { moveFocus } from '@mdinput/ui'
import { memo, useEffect, useState, type CSSProperties, type ReactElement } from 'react'
import { label, type MdEditorLabels } from '../labels'

/** The view that an outline follows and moves. */
export type OutlineSource = {
  /** The index of the heading whose section is at the top of the view. */
  headingInView(): number
  jumpTo(heading: Heading): void
  onMove?: () => void
}

type Props = { headings: Heading[]; source: OutlineSource; labels?: MdEditorLabels }

/** The document's headings. It is one tab stop, however many there are. */
export const Outline = /* @__PURE__ */ memo(function Outline({
  headings,
  source,
  labels,
}: Props): ReactElement {
  const [current, setCurrent] = useState(0)
  useEffect(() => {
    const update = (): void => setCurrent(source.headingInView())
    update()
    source.onMove = update
    return () => void (source.onMove = undefined)
  }, [source, headings])

  if (headings.length === 0) return <p className="md-editor-note">{label(labels, 'noHeadings')}</p>
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6)
  return (
    <ol
      className="md-outline"
      onKeyDown={(event) =>
        moveFocus(
          event,
          [...event.currentTarget.querySelectorAll('button')],
          'ArrowUp',
          'ArrowDown',
        )
      }
    >
      {headings.map((heading, index) => (
        <li key={index} aria-level={heading.level}>
          <button
            type="button"
            dir="auto"
            style={{ '--_depth': heading.level - top } as CSSProperties}
            tabIndex={index === current ? 0 : -1}
            aria-current={index === current ? 'location' : undefined}
            onClick={() => {
              source.jumpTo(heading)
              setCurrent(index)
            }}
          >
            {heading.text || '#'.repeat(heading.level)}
          </button>
        </li>
      ))}
    </ol>
  )
})
