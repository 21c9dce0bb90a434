import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases.mjs'

const project = (environment, extension, setupFiles = []) => ({
  resolve: { alias: sourceAliases },
  test: {
    name: environment,
    environment,
    setupFiles,
    include: [`{packages,apps}/*/src/**/*.test.${extension}`],
    // Testing Library finds afterEach as a global, and unmounts with it.
    globals: true,
    testTimeout: 60_000,
  },
})

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('node', 'ts'),
      project('jsdom', 'tsx', ['packages/react/src/testing/preload-overlay.ts']),
    ],
  },
})
