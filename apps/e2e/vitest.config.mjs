import { defineConfig } from 'vitest/config'

const engine = process.env.ENGINE ?? 'chromium'
const browserFolders = engine === 'chromium' ? ['tests', 'chromium'] : ['tests']

const project = (name, include, options) => ({
  test: {
    name,
    include,
    // A worker keeps its modules, and with them its browser, from one file to the next.
    isolate: false,
    testTimeout: 120_000,
    // The hooks of a consumer app install and build it.
    hookTimeout: 600_000,
    expect: { poll: { timeout: 15_000 } },
    ...options,
  },
})

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project(
        'browser',
        browserFolders.map((folder) => `${folder}/**/*.test.{js,ts,tsx}`),
        { globalSetup: 'rig/fixture-server.js' },
      ),
      project('redis', ['redis/*.test.js'], { globalSetup: 'rig/fixture-server.js' }),
      project('packed', ['packed/*.test.js'], { globalSetup: 'rig/install-packed.js' }),
      project('consumers', ['consumers/*.test.js'], { globalSetup: 'rig/pack.js' }),
      project('stories', ['stories/*.test.js']),
    ],
  },
})
