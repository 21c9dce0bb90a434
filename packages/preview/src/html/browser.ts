import { lazy, parseInert } from '@mdinput/dom'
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
