import { sourceAliases } from '../scripts/source-aliases.mjs'

export default {
  framework: '@storybook/react-vite',
  stories: ['./*.stories.tsx', '../packages/*/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-a11y', '@storybook/addon-docs'],
  // The prop tables come from read-reference.mjs, which also covers options and the editor object.
  typescript: { reactDocgen: false },
  // Its outlines observe the body anew at each change of the overlay, which Chromium reports as a
  // ResizeObserver loop.
  features: { highlight: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  async viteFinal(config) {
    const { mergeConfig } = await import('vite')
    const { reference } = await import('./read-reference.mjs')
    return mergeConfig(config, {
      resolve: { alias: sourceAliases },
      define: { REFERENCE: JSON.stringify(reference) },
    })
  },
}
