import TurndownService from 'turndown'
import { gfm } from 'turndown-plugin-gfm'
import { toMarkdown } from '#converter'

const turndown = new TurndownService().use(gfm)

const CONVERTERS = {
  mdinput: (clipboard) => toMarkdown(clipboard, { text: '' }).text,
  turndown: ({ html }) => turndown.turndown(html),
}

window.timeConversion = (name, clipboard) => {
  const start = performance.now()
  const markdown = CONVERTERS[name](clipboard)
  return { time: performance.now() - start, markdown: markdown.slice(-200) }
}

export default { Field: () => null }
