import react from '@vitejs/plugin-react'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.mjs'
import { simulateNetwork } from './src/server/simulate-network.mjs'
import { createSharedServer } from './src/server/shared-server.mjs'
import { createUploadHandler } from './src/server/upload-handler.mjs'

const serveUploads = ({ middlewares }) =>
  void middlewares.use(createUploadHandler({ beforeStoring: simulateNetwork() }))

/** The documents stay in a folder, so that a restart loses nothing. */
function serveSharedText({ httpServer }) {
  const shared = createSharedServer({
    folder: process.env.DOCUMENTS ?? resolve(import.meta.dirname, '.documents'),
    firstText: readFileSync(resolve(import.meta.dirname, 'src/planting-plan.md'), 'utf8'),
  })
  httpServer?.on(
    'upgrade',
    (request, ...rest) => request.url === '/shared' && shared.accept(request, ...rest),
  )
  // Ahead of Vite's own handler, which would end the process with edits still waiting to be saved.
  const end = () => process.exit(shared.flush() ? 0 : 1)
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']
  for (const signal of signals) process.prependListener(signal, end)
  httpServer?.on('close', () => {
    for (const signal of signals) process.off(signal, end)
    shared.flush()
    void shared.close()
  })
}

export default defineConfig({
  root: import.meta.dirname,
  plugins: [
    react(),
    { name: 'uploads', configureServer: serveUploads, configurePreviewServer: serveUploads },
    {
      name: 'shared-text',
      configureServer: serveSharedText,
      configurePreviewServer: serveSharedText,
    },
  ],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
})
