'use client'
import { useState, type RefObject } from 'react'
import { useCommitEffect } from '../react/use-commit-effect'
import type { Button } from './button'

/** From the first to go into the overflow menu to the last. The blank stands for all others. */
const LEAST_USED =
  `divider underline footnote table image strikethrough codeBlock taskList  quote code
heading headings orderedList bulletList upload link italic outdent indent bold`.split(/\s/)

const usageOf = ({ item }: Button): number =>
  LEAST_USED.indexOf(LEAST_USED.includes(item.id) ? item.id : '')

/** Whether each is hidden. A separator shows only between two buttons that do. */
const spare = (buttons: (Button | '|')[], gone: number[]): boolean[] => {
  const shows = (button: Button | '|', index: number): boolean =>
    button !== '|' && !gone.includes(index)
  const last = buttons.findLastIndex(shows)
  let parts = false
  return buttons.map((button, index) => {
    const shown = button === '|' ? parts && index < last : shows(button, index)
    if (shown) parts = button !== '|'
    return !shown
  })
}

/** Which of a row's items do not fit. Its last child is the overflow button; hidden items keep their size. */
export const useSpare = (
  row: RefObject<HTMLElement | null>,
  buttons: (Button | '|')[],
): boolean[] => {
  const [count, setCount] = useState(0)
  const order = buttons
    .flatMap((button, index) => (button === '|' ? [] : { index, use: usageOf(button) }))
    .sort((a, b) => a.use - b.use || b.index - a.index)
    .map(({ index }) => index)
  const hiding = (count: number): boolean[] => spare(buttons, order.slice(0, count))
  useCommitEffect(() => {
    const element = row.current
    if (!element || typeof ResizeObserver === 'undefined') return undefined
    const observer = new ResizeObserver(() => {
      const widths = [...element.children].map((child) => (child as HTMLElement).offsetWidth)
      const widthOf = (count: number): number => {
        const hidden = [...hiding(count), !count]
        return widths.reduce((sum, width, index) => sum + (hidden[index] ? 0 : width), 0)
      }
      let count = 0
      while (count < order.length && widthOf(count) > element.clientWidth) count++
      setCount(count)
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [row, buttons])
  return hiding(count)
}
