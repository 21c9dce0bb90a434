import { parseInert } from '@mdinput/dom'
import { isUnsafeUrl } from '../../shared/unsafe-url'

export type Drawing = { source: string; dark: boolean; config?: Record<string, unknown> }

/** Settings that a diagram's own `%%{init}%%` or front matter may not change. */
const LOCKED = [
  ...['secure', 'securityLevel', 'startOnLoad', 'suppressErrorRendering', 'maxTextSize'],
  ...['maxEdges', 'themeCSS', 'fontFamily', 'altFontFamily', 'dompurifyConfig', 'htmlLabels'],
]

/** Mermaid has sanitised this already. The second look costs little, and outlasts a flaw there. */
function scrub(svg: string): DocumentFragment {
  const template = document.createElement('template')
  template.innerHTML = svg
  for (const node of template.content.querySelectorAll('*')) {
    if (node.matches('script, iframe, object, embed, form, link, meta, base, set, animate'))
      node.remove()
    for (const { name, value } of [...node.attributes])
      if (
        name.startsWith('on') ||
        (name.endsWith('href') && node.matches('a') && isUnsafeUrl(value))
      )
        node.removeAttribute(name)
  }
  // Without HTML labels, Mermaid leaves its own `#quot;` and `#9829;` as the text of an entity.
  const texts = document.createTreeWalker(template.content, NodeFilter.SHOW_TEXT)
  for (let node; (node = texts.nextNode());)
    if (node.parentElement?.closest('text'))
      node.nodeValue = node.nodeValue!.replace(
        /&#?\w+;/g,
        (entity) => parseInert(entity).textContent ?? entity,
      )
  return template.content
}

let lastId = 0

async function render({ source, dark, config }: Drawing): Promise<DocumentFragment> {
  const { default: mermaid } = await import('mermaid')
  mermaid.initialize({
    theme: dark ? 'dark' : 'neutral',
    fontFamily: 'system-ui, sans-serif',
    // Mermaid measures labels in the page itself, where a writer's HTML must never be.
    htmlLabels: false,
    ...config,
    securityLevel: 'strict',
    startOnLoad: false,
    suppressErrorRendering: true,
    secure: LOCKED,
  })
  return scrub((await mermaid.render(`md-diagram-${++lastId}`, source)).svg)
}

let queue: Promise<unknown> = Promise.resolve()

/** One at a time, since Mermaid's settings are global. An aborted drawing loses its turn. */
export function draw(drawing: Drawing, signal: AbortSignal): Promise<DocumentFragment> {
  const result = queue.then(() => (signal.throwIfAborted(), render(drawing)))
  queue = Promise.allSettled([result])
  return result
}
