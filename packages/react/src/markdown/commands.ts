import * as core from '@mdinput/core'
import type { Command } from '@mdinput/field'
import type { Format, Styler } from '@mdinput/text'
import { markdownLabels } from '@mdinput/ui'

type Id = keyof typeof markdownLabels

const command = (id: Id, style: Styler, shortcut?: string): Command => ({
  id,
  label: markdownLabels[id],
  style,
  shortcut,
})

const toggle = (id: Format & Id, style: Styler, shortcut?: string): Command => ({
  ...command(id, style, shortcut),
  isActive: (state, active = core.activeFormats(state)) => active.has(id),
})

/** The one table behind toolbar, tooltips and keymap. Icons join it apart, to keep the hook light. */
export const plainCommands = {
  heading: toggle('heading', core.cycleHeading),
  bold: toggle('bold', core.bold, 'Mod+B'),
  italic: toggle('italic', core.italic, 'Mod+I'),
  underline: toggle('underline', core.underline, 'Mod+U'),
  strikethrough: toggle('strikethrough', core.strikethrough, 'Mod+Shift+X'),
  code: toggle('code', core.code, 'Mod+E'),
  codeBlock: toggle('codeBlock', core.codeBlock),
  link: toggle('link', core.link, 'Mod+K'),
  image: toggle('image', core.image),
  quote: toggle('quote', core.quote, 'Mod+Shift+.'),
  bulletList: toggle('bulletList', core.bulletList, 'Mod+Shift+8'),
  orderedList: toggle('orderedList', core.orderedList, 'Mod+Shift+7'),
  taskList: toggle('taskList', core.taskList, 'Mod+Shift+L'),
  toggleTask: command('toggleTask', core.toggleTask),
  table: command('table', core.table),
  divider: command('divider', core.divider),
  footnote: command('footnote', core.footnote),
}
