import { createRequire } from 'node:module'
import { build } from 'esbuild'
import { root } from '../../../scripts/source-aliases.mjs'

const NAMES = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client']
const require = createRequire(import.meta.url)

/**
 * React for a page whose own code leaves it external: the HTML to put first. React has no ES modules,
 * so each name maps to one that passes on a global. All is inline, so the page fetches none of it.
 */
export async function inlineReact() {
  const { outputFiles } = await build({
    stdin: {
      contents: `window.react = { ${NAMES.map((name) => `'${name}': require('${name}')`)} }`,
      resolveDir: root,
    },
    bundle: true,
    minify: true,
    write: false,
  })
  const moduleOf = (name) =>
    `data:text/javascript,export const { ${Object.keys(require(name))} } = window.react['${name}']`
  const imports = Object.fromEntries(NAMES.map((name) => [name, moduleOf(name)]))
  return `<script>${outputFiles[0].text}</script>
    <script type="importmap">${JSON.stringify({ imports })}</script>`
}
