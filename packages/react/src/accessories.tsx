'use client'
import type { ReactElement } from 'react'
import type { MdInputEditor } from './editor'
import { insideOf } from './inside'
import { lazy, useLazy } from './lazy'

const uploadPanel = /* @__PURE__ */ lazy(() => import('./upload/upload-panel'))
const suggestions = /* @__PURE__ */ lazy(() => import('./suggestions/suggestions'))
const diagnostics = /* @__PURE__ */ lazy(() => import('./diagnostics/diagnostics'))
const findBar = /* @__PURE__ */ lazy(() => import('./find/find-bar'))

/** What a field shows beside its textarea. Each part loads only if its option is set. */
export function Accessories({ editor }: { editor: MdInputEditor }): ReactElement {
  const { field, options, snapshot } = insideOf(editor)
  const UploadPanel = useLazy(uploadPanel, Boolean(options.onUpload))?.UploadPanel
  const Suggestions = useLazy(suggestions, Boolean(options.completions))?.Suggestions
  const checked = Boolean(options.diagnostics || field.diagnostics)
  const Diagnostics = useLazy(diagnostics, checked)?.Diagnostics
  // With a shortcut the bar loads ahead of time, or the first letters of a query would edit the text.
  const findable =
    field.finding !== undefined || Object.values(options.keymap ?? {}).includes('find')
  const FindBar = useLazy(findBar, findable)?.FindBar
  return (
    <>
      {FindBar && <FindBar editor={editor} />}
      {Suggestions && <Suggestions editor={editor} />}
      {UploadPanel && <UploadPanel editor={editor} />}
      {Diagnostics && <Diagnostics editor={editor} />}
      {/* Always in the page, because a live region that arrives with its text is not read out. */}
      <div className="md-message" role="status">
        {snapshot.message}
      </div>
    </>
  )
}
