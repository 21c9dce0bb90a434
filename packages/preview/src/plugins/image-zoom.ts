import type { Element, Root } from 'hast'
import type { PreviewPlugin } from '../options'
import { isElement, withData } from '../shared/tree'
import { Zoomable } from './image-zoom/zoomable'

/** A click inside these already does something. */
const CLICKABLE = /^(?:a|summary|button|label)$/

function decorate(parent: Root | Element): void {
  for (const node of parent.children) {
    if (!isElement(node) || CLICKABLE.test(node.tagName)) continue
    if (node.tagName === 'img' && node.properties.src)
      node.data = withData(node, { widget: 'zoom' }).data
    else decorate(node)
  }
}

/** Opens an image at full size on a click, Enter or Space. An image that is a link stays one. */
export const imageZoom = (): PreviewPlugin => ({
  name: 'image-zoom',
  decorate: [decorate],
  widgets: { zoom: Zoomable },
})
