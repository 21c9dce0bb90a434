'use client'
import type { ReactElement } from 'react'
import type { MdInputEditor } from './editor'
import { insideOf } from './inside'
import { lazy, useLazy } from './lazy'

const uploadPanel = /* @__PURE__ */ lazy(() => import('./upload/upload-panel'))

/** What a field shows beside its textarea. Each part loads only if its option is set. */
export function Accessories({ editor }: { editor: MdInputEditor }): ReactElement {
  const { options, snapshot } = insideOf(editor)
  const UploadPanel = useLazy(uploadPanel, Boolean(options.onUpload))?.UploadPanel
  return (
    <>
      {UploadPanel && <UploadPanel editor={editor} />}
      {/* Always in the page, because a live region that arrives with its text is not read out. */}
      <div className="md-message" role="status">
        {snapshot.message}
      </div>
    </>
  )
}
