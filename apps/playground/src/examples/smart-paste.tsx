import { MdInput } from 'mdinput'
import { useState } from 'react'

export function SmartPaste() {
  const [smart, setSmart] = useState(true)

  return (
    <div className="stack">
      <div className="card sample">
        <p>
          Copy this card: it has <b>bold</b>, <i>italics</i>, <code>code</code> and{' '}
          <a href="https://example.com/">a link</a>.
        </p>
        <table>
          <thead>
            <tr>
              <th>Month</th>
              <th>Rain</th>
            </tr>
          </thead>
          <tbody>
            <tr>
              <td>October</td>
              <td>64.6 mm</td>
            </tr>
          </tbody>
        </table>
      </div>
      <label className="switch">
        <input type="checkbox" checked={smart} onChange={() => setSmart(!smart)} />
        Turn what is pasted into Markdown
      </label>
      <MdInput aria-label="Pasted text" placeholder="Paste here" minRows={7} smartPaste={smart} />
    </div>
  )
}
