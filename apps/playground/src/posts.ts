import type { MdInputEditor } from 'mdinput'
import { htmlToMarkdown } from 'mdinput/paste'
import { breaks } from 'mdinput/plugins/breaks'
import { emoji } from 'mdinput/plugins/emoji'
import { references } from 'mdinput/plugins/references'

/** Give the field and every preview the same ones, so that a post shows as it was written. */
export const plugins = [
  breaks(),
  emoji(),
  references({ user: (name) => `#people/${name}`, issue: (number) => `#issues/${number}` }),
]

/** The part of a post that is selected, with the list, link or bold around it. */
function selectedHtml(post: Element): string {
  const selection = getSelection()
  const range = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined
  if (!range?.intersectsNode(post)) return ''
  if (!post.contains(range.startContainer)) range.setStart(post, 0)
  if (!post.contains(range.endContainer)) range.setEnd(post, post.childNodes.length)
  let part: Node = range.cloneContents()
  for (let box: Node = range.commonAncestorContainer; ; box = box.parentNode!) {
    if (box instanceof Element) {
      const copy = box.cloneNode()
      copy.appendChild(part)
      part = copy
    }
    if (box === post) return range.toString().trim() ? (part as Element).outerHTML : ''
  }
}

/** Adds a quote to the draft: what is selected in `post`, or else all of its `source`. */
export function quoteReply(editor: MdInputEditor, post: Element, source: string) {
  const markdown = htmlToMarkdown(selectedHtml(post)) || source.trim()
  const quoted = markdown.replace(/^/gm, '> ').replace(/^> $/gm, '>')
  editor.run(({ left, selection, right }) => {
    const draft = (left + selection + right).trimEnd()
    return { left: `${draft && `${draft}\n\n`}${quoted}\n\n`, selection: '', right: '' }
  })
}
