import { pathToFileURL } from 'node:url'
import { root } from '../../../scripts/source-aliases.mjs'
import { consumerPage } from '../rig/consumer-page.js'
import { testFirstUse, viteApp, viteInstall } from '../rig/vite-app.js'

// npm clones the last commit and builds it, with no workspace package linked.
const app = viteApp(viteInstall({ mdinput: `git+${pathToFileURL(root)}` }))

testFirstUse(consumerPage(), app)
