import { defineConfig } from 'vitest/config'

const engine = process.env.ENGINE ?? 'chromium'
const browserFolders = engine === 'chromium' ? ['tests', 'chromium'] : ['tests']

/** The browser tests that `npm test` runs: the everyday keys of each component. CI runs the rest too. */
const QUICK = [
  'tests/{typing,plain-keys,toolbar,forms,send,suggestions,find,preview,code-field}.test.js',
  'tests/{live-edits,live-faults}.test.js',
  'chromium/{compositions,input-methods,live}.test.js',
]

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

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: 2,
    projects: [
      project(
        'browser',
        mode === 'quick'
          ? QUICK
          : browserFolders.map((folder) => `${folder}/**/*.test.{js,ts,tsx}`),
        {
          globalSetup: 'rig/fixture-server.js',
          exclude: mode === 'slow' ? QUICK : [],
          // Its compositor now and then crashes in Mesa's software renderer. No other failure is retried.
          retry: { count: 2, condition: /WebKit crashed/ },
        },
      ),
      project('real-input', ['real-input/*.test.js'], {
        globalSetup: 'rig/fixture-server.js',
        // On a busy machine, Anthy and Firefox now and then drop a word, in a bare textarea too.
        retry: 2,
        // In a worker that has used pipes, Node 20 stops resolving symlinks and loads Yjs twice.
        isolate: true,
      }),
      project('redis', ['redis/*.test.js'], { globalSetup: 'rig/fixture-server.js' }),
      project('packed', ['packed/*.test.js'], { globalSetup: 'rig/install-packed.js' }),
      project('consumers', ['consumers/*.test.js'], { globalSetup: 'rig/pack.js' }),
      project('stories', ['stories/*.test.js']),
    ],
  },
}))
