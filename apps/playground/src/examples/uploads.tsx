import { MdEditor } from 'mdinput/editor'
import { useState } from 'react'
import { Choice } from '../choice'
import { uploadTo } from '../upload-to'

const networks = { fast: 'Fast', slow: 'Slow', flaky: 'Fails once' }

const start = `Drop a picture here, paste a screenshot, or use the paper clip.
You can keep writing while it uploads.

`

export function Uploads() {
  const [network, setNetwork] = useState<keyof typeof networks>('fast')
  const [pending, setPending] = useState(0)

  return (
    <div className="stack">
      <div className="controls">
        <Choice name="Network" options={networks} value={network} onChange={setNetwork} />
        <span className="aside">Pending uploads: {pending}</span>
      </div>
      <MdEditor
        aria-label="Report"
        defaultValue={start}
        minRows={10}
        onUpload={uploadTo(`/uploads?network=${network}`)}
        accept="image/*,.pdf,.txt,.csv,.zip"
        maxFileSize={10_000_000}
        onPendingUploadsChange={setPending}
      />
    </div>
  )
}
