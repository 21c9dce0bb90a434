'use client'
import type { PreviewOptions } from '@mdinput/preview'
import { commands, type Command } from '@mdinput/react'
import type { Markers, StyleState } from '@mdinput/text'
import { memo, type ReactElement } from 'react'
import { label, type MdEditorLabels } from '../labels'
import { commandsOf, inMenus } from '../plugin-commands'

type Props = {
  labels?: MdEditorLabels
  markers?: Markers
  plugins: PreviewOptions['plugins']
}

const TAKE_NO_TEXT = ['table', 'divider']

const exampleOf = ({ id, style }: Command, text: string, markers?: Markers): string => {
  const write = (left: string, selection: string): StyleState =>
    style({ left, selection, right: '' }, { markers })
  const bare = write(id === 'footnote' ? text : '', '')
  // A command that offers a sample of its own knows best what goes there.
  const { left, selection, right } =
    bare.selection || id === 'footnote' || TAKE_NO_TEXT.includes(id) ? bare : write('', text)
  return (left + (id === 'footnote' ? text : selection) + right).trim()
}

/** Each example is what the command writes, so it holds for the app's markers and plugins too. */
export const CheatSheet = /* @__PURE__ */ memo(function CheatSheet({
  labels,
  markers,
  plugins,
}: Props): ReactElement {
  const { toggleTask, ...builtIn } = commands
  const text = label(labels, 'sampleText')
  // One example stands for a whole menu.
  const added = inMenus(commandsOf(plugins)).map((item) =>
    'items' in item ? { ...item, style: item.items[0]!.style } : item,
  )
  return (
    <dl className="md-cheat-sheet">
      {[...Object.values(builtIn), ...added].map((command, index) => (
        <div key={index}>
          <dt>{labels?.[command.id] ?? command.label}</dt>
          <dd dir="ltr">{exampleOf(command, text, markers)}</dd>
        </div>
      ))}
    </dl>
  )
})
