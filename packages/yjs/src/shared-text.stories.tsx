import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput } from 'mdinput'
import { useState } from 'react'
import * as Y from 'yjs'
import { sharedText } from './public'

/** Two fields on one `Y.Text`, each with an undo of its own. The playground has a server and carets. */
function TwoFields() {
  const [ytext] = useState(() => {
    const text = new Y.Doc().getText('body')
    text.insert(0, '# Planting plan\n\nType in **either** field.\n')
    return text
  })
  return (
    <div style={{ display: 'grid', gap: 16 }}>
      <MdInput aria-label="First writer" shared={sharedText(ytext)} />
      <MdInput aria-label="Second writer" shared={sharedText(ytext)} />
    </div>
  )
}

export default { title: 'Collaboration', component: TwoFields } satisfies Meta

export const OneText: StoryObj = {}
