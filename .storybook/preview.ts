import type { Preview } from '@storybook/react-vite'
import 'mdinput/styles.css'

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
  parameters: { backgrounds: { disable: true }, a11y: { test: 'error' } },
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
