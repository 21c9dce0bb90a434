import 'mdinput/styles.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import './playground.css'
import './examples.css'
import './wiki/wiki.css'

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

// Once its server is back, Vite would reload the page, and with it discard what is being written.
// It waits for its listeners first.
import.meta.hot?.on('vite:ws:disconnect', () => new Promise(() => {}))
