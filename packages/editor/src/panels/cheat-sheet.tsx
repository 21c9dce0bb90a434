'use client'
import type { Markers } from '@mdinput/core'
import type { PreviewOptions } from '@mdinput/preview'
import { commands } from '@mdinput/react'
import { memo, type ReactElement } from 'react'
import { label, type MdEditorLabels } from '../labels'
import { commandsOf } from '../plugin-commands'

type Props = {
  labels?: MdEditorLabels
  markers?: Markers
  plugins: PreviewOptions['plugins']
}

const TAKE_NO_TEXT = ['table', 'divider', 'footnote']

/** Each example is what the command writes, so it holds for the app's markers and plugins too. */
export const CheatSheet = /* @__PURE__ */ memo(function CheatSheet({
  labels,
  markers,
  plugins,
}: Props): ReactElement {
  const { toggleTask, ...builtIn } = commands
  const text = label(labels, 'sampleText')
  return (
    <dl className="md-cheat-sheet">
      {[...Object.values(builtIn), ...commandsOf(plugins)].map((command, index) => {
        const state = TAKE_NO_TEXT.includes(command.id)
          ? { left: command.id === 'footnote' ? text : '', selection: '', right: '' }
          : { left: '', selection: text, right: '' }
        const { left, selection, right } = command.style(state, { markers })
        return (
          <div key={index}>
            <dt>{labels?.[command.id] ?? command.label}</dt>
            <dd dir="ltr">{(left + selection + right).trim()}</dd>
          </div>
        )
      })}
    </dl>
  )
})
