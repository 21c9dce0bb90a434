import type { Element } from 'hast'
import { fill, type PreviewLabels } from '../../labels'
import { problem } from '../../shared/problem'
import { element, icon } from '../../shared/tree'
import type { EmbedCard, EmbedFrame } from './types'

// Only spans: a tag may stand in the middle of a paragraph.
const part = (name: string, children: (Element | string)[]): Element =>
  element('span', { className: [`md-embed-${name}`] }, children)

const PLAY = 'M5.5 3.25v9.5L13 8Z'
const ARROW = 'M4.5 11.5l7-7M5.5 4.5h6v6'
const REL = ['nofollow', 'noopener']

export const toCard = ({ href, title, detail }: EmbedCard, alone: boolean): Element =>
  element('a', { className: [alone ? 'md-embed-card' : 'md-embed-chip'], href, rel: REL }, [
    part('text', [part('title', [title]), ...(detail ? [' ', part('detail', [detail])] : [])]),
    ...(alone ? [icon(ARROW)] : []),
  ])

/** A link, which MdPreview turns into the button that loads the frame. */
export function toFacade(frame: EmbedFrame, labels: PreviewLabels): Element {
  const { provider, src, href = src, shape = 'page' } = frame
  const face = part('face', [
    part('play', [icon(PLAY)]),
    part('text', [
      part('title', [fill(labels.embedLoad, { provider })]),
      ' ',
      part('detail', [href.replace(/^https:\/\/(?:www\.)?/, '')]),
    ]),
  ])
  const link = element('a', { href, rel: REL }, [face], { widget: 'frame', state: frame })
  return element('span', { className: ['md-embed'], dataShape: shape }, [link])
}

export const toHint = (written: string, hint: string): Element =>
  part('refused', [written, ' ', problem(hint, 'span')])
