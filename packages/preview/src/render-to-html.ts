import type { ElementContent } from 'hast'
import { toHtml } from 'hast-util-to-html'
import { withoutForeign } from './shared/foreign-options'
import { hash } from './shared/hash'
import { withDefaultLabels } from './labels'
import { componentsOf, type PreviewOptions } from './options'
import { explain, problem, toError } from './shared/problem'
import { type Kit, toViews } from './react/views'
import { finish, Renderer } from './renderer'
import { cleanSource } from './shared/source'

const needsReact = (node: ElementContent, kit: Kit): boolean =>
  node.type === 'element' &&
  (Boolean(node.data?.render ?? kit.components[node.tagName]) ||
    node.children.some((child) => needsReact(child, kit)))

/** React 19 puts a hint before the markup for each image in it. */
const PRELOADS = /^(?:<link rel="preload"[^>]*>)+/

async function throughReact(node: ElementContent, kit: Kit): Promise<string> {
  // Only on demand: Next.js forbids importing this at the top of a Server Component.
  const { renderToStaticMarkup } = await import('react-dom/server')
  return renderToStaticMarkup(toViews([node], [], kit)[0]!.output).replace(PRELOADS, '')
}

/**
 * The sanitised HTML of what MdPreview shows, without its root element. It waits for grammars,
 * KaTeX and asynchronous plugins, and needs no DOM.
 */
export async function renderToHtml(
  markdown: string | null | undefined,
  options: PreviewOptions = {},
): Promise<string> {
  const source = cleanSource(markdown)
  const renderer = new Renderer(withoutForeign(options), hash(source).toString(36), { once: true })
  let rendered = finish(renderer.render(source))
  while (rendered.waiting.length > 0) {
    await Promise.all(rendered.waiting)
    rendered = finish(renderer.render(source))
  }
  for (const error of rendered.errors) options.onError?.(error)

  const kit: Kit = { components: componentsOf(options), widgets: {}, guard: (type) => type }
  let html = ''
  for (const { node, spaced } of rendered.blocks) {
    if (spaced) html += '\n'
    try {
      html += needsReact(node, kit) ? await throughReact(node, kit) : toHtml(node, ESCAPES)
    } catch (thrown) {
      options.onError?.(toError(thrown))
      html += toHtml(
        problem(explain(withDefaultLabels(options.labels).blockError, thrown)),
        ESCAPES,
      )
    }
  }
  return html
}

const ESCAPES = { characterReferences: { useNamedReferences: true } }
