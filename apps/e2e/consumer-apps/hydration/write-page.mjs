import { writeFileSync } from 'node:fs'
import { renderToString } from 'react-dom/server'
import { app } from './app.mjs'

writeFileSync(
  'index.html',
  `<!doctype html><meta charset="utf-8"><div id="root">${renderToString(app)}</div>
<script type="module" src="./client.js"></script>`,
)
