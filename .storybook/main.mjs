import { sourceAliases } from '../scripts/source-aliases.mjs'

export default {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  // Its outlines observe the body anew at each change of the overlay, which Chromium reports as a
  // ResizeObserver loop.
  features: { highlight: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  async viteFinal(config) {
    const { mergeConfig } = await import('vite')
    return mergeConfig(config, { resolve: { alias: sourceAliases } })
  },
}
