import { frame } from './frame'
import { text } from './text'

const adopted = new WeakSet<Node>()

/**
 * MdLive brings its own rules, so that styles.css does not grow for apps without it. A constructed
 * sheet is no inline style, so it needs nothing from a Content Security Policy.
 */
export const adoptStyles = (node: Node): void => {
  const root = node as Document | ShadowRoot
  const view = (root.ownerDocument ?? root).defaultView
  if (adopted.has(root) || !root.adoptedStyleSheets || !view) return
  adopted.add(root)
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(frame + text)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}
