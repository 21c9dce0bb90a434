import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases.mjs'

/** The property tests that `npm test` leaves to CI, as they are most of its time. */
const SLOW = [
  'packages/*/src/**/properties.test',
  'packages/preview/src/{streaming/words,mdast/mdast}.test',
  'packages/yjs/src/shared-text.test',
]

const project = (mode, environment, extension, setupFiles = []) => ({
  resolve: { alias: sourceAliases },
  test: {
    name: environment,
    environment,
    setupFiles,
    include: (mode === 'slow' ? SLOW : ['{packages,apps}/*/src/**/*.test']).map(
      (name) => `${name}.${extension}`,
    ),
    exclude: mode === 'quick' ? SLOW.map((name) => `${name}.${extension}`) : [],
    // Testing Library finds afterEach as a global, and unmounts with it.
    globals: true,
    testTimeout: 60_000,
  },
})

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: '100%',
    projects: [
      project(mode, 'node', 'ts'),
      project(mode, 'jsdom', 'tsx', ['packages/react/src/testing/preload-overlay.ts']),
    ],
  },
}))
