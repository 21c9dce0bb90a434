import { contextAt, heading } from '@mdinput/core'
import { joinSelection } from '@mdinput/text'
import { headingLabels, icon, icons, type Command, type Menu } from '@mdinput/ui'

const DIGITS = [
  'm13.5 10.5 2-1.5v6.5',
  'M13 10.5c.6-2.3 5-1.5 3.6 1.2L13 15.5h4.2',
  'M13.2 9h3.8l-2.3 2.5c3.6 0 2.6 5.6-1.7 3.5',
  'M16.3 15.5V9L13 13.7h4.5',
  'M16.8 9h-3.2l-.3 2.7c5-1.2 4.5 5.6-.3 3.4',
  'M16.2 9c-4.5 1-3.6 6.5-1 6.5 2.6 0 2.6-5.2-2 -3.2',
]

const commandFor = (level: number): Command => {
  const id = (level ? `heading${level}` : 'paragraph') as keyof typeof headingLabels
  return {
    id,
    label: headingLabels[id],
    icon: icon(
      level ? `M3 5v10.5M10 5v10.5M3 10h7M0 0${DIGITS[level - 1]}` : 'M5 5h10m-5 0v11',
      1.5,
    ),
    style: heading(level),
    ...(level > 0 && {
      isActive: (state) => contextAt(joinSelection(state)).headingLevel === level,
    }),
  }
}

/** A toolbar menu of the six heading levels, and none. */
export const headingMenu: Menu<Command> = /* @__PURE__ */ (() => ({
  id: 'headings',
  label: headingLabels.headings,
  icon: icons.heading,
  items: [0, 1, 2, 3, 4, 5, 6].map(commandFor),
}))()
