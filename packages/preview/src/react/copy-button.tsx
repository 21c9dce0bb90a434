'use client'

import { type ReactNode, useContext, useEffect, useState } from 'react'
import { fill } from '../labels'
import type { WidgetProps } from '../options'
import { PreviewContext } from './context'
import { Glyph } from './glyph'

const SHEETS = 'M5.75 5.75h8v8h-8ZM10.25 3.5V2.25h-8v8H3.5'
const TICK = 'M3 8.5l3.25 3.25L13 4.5'
const MESSAGE_MS = 2000

/** For pages served over plain HTTP, which have no `navigator.clipboard`. */
function copyByEvent(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', supply)
  const copied = document.execCommand?.('copy') ?? false
  document.removeEventListener('copy', supply)
  return copied
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return copyByEvent(text)
  }
}

type Code = { text: string; language: string }

function CopyButton({ text, language }: Code): ReactNode {
  const { labels } = useContext(PreviewContext)
  const name = fill((language && labels.copyCodeIn) || labels.copyCode, { language })
  const [result, setResult] = useState<{ copied: boolean }>()
  useEffect(() => {
    if (!result) return
    const timer = setTimeout(() => setResult(undefined), MESSAGE_MS)
    return () => clearTimeout(timer)
  }, [result])

  return (
    <span className="md-copy" data-result={result && (result.copied ? 'copied' : 'failed')}>
      <span aria-live="polite">
        {result && (result.copied ? labels.codeCopied : labels.copyFailed)}
      </span>
      <button
        type="button"
        aria-label={name}
        title={name}
        onClick={async () => setResult({ copied: await copy(text) })}
      >
        <Glyph path={result?.copied ? TICK : SHEETS} />
      </button>
    </span>
  )
}

export function CodeFrame({
  as: Frame,
  attributes,
  state,
  children,
}: WidgetProps<Code>): ReactNode {
  const { live } = useContext(PreviewContext)
  return (
    <Frame {...attributes}>
      {/* Always a list, or React would mount the code again when a title arrives. */}
      {[children].flat()}
      {live && <CopyButton {...state} />}
    </Frame>
  )
}
