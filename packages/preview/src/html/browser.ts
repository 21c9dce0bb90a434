import { lazy, parseInert } from '@mdinput/dom'
import type { ElementContent } from 'hast'
import { toString } from 'hast-util-to-string'
import { escapeHtml } from '../shared/tree'
import type { ParseHtml } from './types'

const parse5 = lazy(async () => (await import('parse5')).parseFragment as ParseHtml)

let isRefused: boolean | undefined

function refuses(): boolean {
  try {
    return !parseInert('')
  } catch {
    return true
  }
}

/** The browser's own, which costs no download, unless there is no DOM or Trusted Types forbid it. */
export function htmlParser(): ParseHtml | Promise<ParseHtml> {
  if (!(isRefused ??= refuses())) return parseInert as ParseHtml
  return parse5.module ?? parse5.load()
}

/** Hydration keeps the server's markup and never reads this, so the text will do. */
export const toMarkup = (nodes: ElementContent[]): string =>
  escapeHtml(nodes.map(toString).join(''))
