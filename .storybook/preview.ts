import type { Preview } from '@storybook/react-vite'
import 'mdinput/styles.css'
import { membersOf } from './reference'

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Theme of the page, which the story follows',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  parameters: {
    backgrounds: { disable: true },
    a11y: { test: 'error' },
    controls: { expanded: true },
  },
  // `parameters: { propsOf: 'MdInputProps' }` gives a story that type's prop table and controls.
  argTypesEnhancers: [
    ({ parameters: { propsOf }, argTypes }) => {
      const rows = (propsOf ? membersOf(propsOf) : []).map(({ type, control, ...row }) => [
        row.name,
        {
          ...row,
          control: control ? { type: control } : { disable: true },
          table: { type: { summary: type } },
          ...argTypes[row.name],
        },
      ])
      return { ...argTypes, ...Object.fromEntries(rows) }
    },
  ],
  decorators: [
    (story, { globals: { theme } }) => {
      Object.assign(document.documentElement.style, {
        colorScheme: theme,
        background: 'Canvas',
        color: 'CanvasText',
        fontFamily: 'system-ui, sans-serif',
      })
      return story()
    },
  ],
}

export default preview
