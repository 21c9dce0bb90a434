import type { Styler } from '@mdinput/text'
import type { ReactNode } from 'react'
import type { PluginCommand } from '../../options'
import { commandIcon } from '../../syntax/command'
import { box, boxAround, columns } from './boxes'
import { float } from './float'
import { layoutLabels } from './labels'
import { paint } from './paint'
import { ALIGNMENTS, COLOURS, SIDES, type Paint } from './values'

const ICONS = {
  left: 'M3.5 4.5h13m-13 3.7h8m-8 3.6h13m-13 3.7h8',
  center: 'M3.5 4.5h13M6 8.2h8M3.5 11.8h13M6 15.5h8',
  right: 'M3.5 4.5h13m-8 3.7h8m-13 3.6h13m-8 3.7h8',
  justify: 'M3.5 4.5h13m-13 3.7h13m-13 3.6h13m-13 3.7h13',
  color: 'm6 13 4-10 4 10M7.3 10h5.4M4 17h12',
  background:
    'M5 3h10a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2m2 10.5 3-7.5 3 7.5m-5-2h4',
  floatLeft: 'M3.5 4.5h6v7h-6zm9.5 0h3.5M13 8h3.5M13 11.5h3.5m-13 4h13',
  floatRight: 'M10.5 4.5h6v7h-6zm-7 0H7M3.5 8H7m-3.5 3.5H7m-3.5 4h13',
  spacing: 'M3.5 3.5h13m-13 13h13M10 6.5v7M8 8.3l2-2 2 2m-4 3.4 2 2 2-2',
  columns: 'M5 4h10a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2m5 0v12',
}

type Name = keyof typeof layoutLabels

const idOf = (kind: string, value: string): Name =>
  `${kind}${value[0]!.toUpperCase()}${value.slice(1)}` as Name

/** The id is a label's name, by which the toolbar finds the translation. */
const named = (id: Name, icon: ReactNode) => ({ id, label: layoutLabels[id], icon })

const command = (id: Name, icon: ReactNode, style: Styler): PluginCommand => ({
  ...named(id, icon),
  style,
})

const inMenu = (id: Name, icon: string, commands: PluginCommand[]): PluginCommand[] => {
  const menu = named(id, commandIcon(icon))
  return commands.map((each) => ({ ...each, menu }))
}

const align = (side: (typeof ALIGNMENTS)[number]): PluginCommand => ({
  ...command(idOf('text', side), commandIcon(ICONS[side]), box(side, ALIGNMENTS)),
  isActive: ({ left, selection, right }) =>
    boxAround(
      { text: left + selection + right, from: left.length, to: left.length + selection.length },
      ALIGNMENTS,
    )?.kind === side,
})

const swatches = (name: Paint): PluginCommand[] =>
  COLOURS.map((colour) =>
    command(
      idOf(name, colour),
      <span className={`md-swatch md-${name} md-hue-${colour}`} aria-hidden="true" />,
      paint(name, colour),
    ),
  )

const floats = SIDES.map((side) => {
  const id = idOf('float', side) as 'floatLeft' | 'floatRight'
  return command(id, commandIcon(ICONS[id]), float(side))
})

export const layoutCommands: PluginCommand[] = [
  ...inMenu('alignment', ICONS.left, ALIGNMENTS.map(align)),
  ...inMenu('textColor', ICONS.color, swatches('color')),
  ...inMenu('backgroundColor', ICONS.background, swatches('background')),
  ...inMenu('floatImage', ICONS.floatLeft, floats),
  command('spacing', commandIcon(ICONS.spacing), box('margin 4', ['margin'])),
  command('columns', commandIcon(ICONS.columns), columns),
]
