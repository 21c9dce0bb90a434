import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.mjs'
import { simulateNetwork } from './src/server/simulate-network.mjs'
import { createUploadHandler } from './src/server/upload-handler.mjs'

const serveUploads = ({ middlewares }) =>
  void middlewares.use(createUploadHandler({ beforeStoring: simulateNetwork() }))

export default defineConfig({
  root: import.meta.dirname,
  plugins: [
    react(),
    { name: 'uploads', configureServer: serveUploads, configurePreviewServer: serveUploads },
  ],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
})
