export const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='

/** Something of every kind that MdLive formats in place. */
export const SAMPLER = `# Title with \`code\`

Some **bold**, _italic_, ~~struck~~ and [linked](https://example.com/a/long/way/down "Title") words, and then enough of them \\* to wrap &amp; fill a row or <kbd>two</kbd>.[^1]

Underlined
----------

- One
  - Nested **deep**
- [x] Done

1. First
1. Second

> Quoted
> > Twice

> [!NOTE]
> Take note.

:::tip Own title
Aside
:::

---

\`\`\`js
let a = 1
\`\`\`

    indented

| Name | Size |
| :--- | ---: |
| [a](https://example.com/table) | **1** |

[^1]: A note.
`

/** Short texts that between them have every kind of block, whole and half-typed. */
export const DOCUMENTS = {
  'headings and spans': `# T \`c\`\n\n**b** _i_ [l](/u) \\* &lt; <b>k</b>[^1]\n\nU\n--\n\n---\n\n[^1]: n\n\n[r]: /u`,
  'lists and quotes':
    '- a\n  \n  - b\n- [x] c\n- \n\n1. d\n\n> e\n> > f\n> \n\n> [!TIP]\n> g\n\n:::tip\nh\n:::\n',
  'half-typed blocks': '*\n\n#\n\n1.\n\n>\n\na\n-\n\n``\n\n****\n\n|\n\n[]()\n\n~~~\n',
  tables: '| Ann | b |\n| - | -: |\n|  | **c** |\n|d||\n\nx | y\n-|-\nz\n\n> |a|\n> |-|\n',
  'code and drawings': `---\na: 1\n---\n\`\`\`js\nf(1)\n\n\`\`\`\n\n    i\n\n$$\nx\n$$\n\n$y$ :tada: ![][p]\n\n<hr>\n\n<!--c-->`,
}

/** Ways to drive the `live` fixture. */
export const liveIn = (page) => ({
  open: (marked, props) => page.openField(marked, props, 'live'),
  /** The lines as the writer sees them. */
  lines: () =>
    page.evaluate(() => [...document.querySelectorAll('.cm-line')].map((line) => line.textContent)),
  textsOf: (css) =>
    page.evaluate((css) => [...document.querySelectorAll(css)].map((it) => it.textContent), css),
  /** Presses Mod and `key`, and gives what that put on the clipboard. */
  async copy(key) {
    await page.evaluate(() => {
      const note = ({ clipboardData: data }) =>
        (window.copied = { text: data.getData('text/plain'), html: data.getData('text/html') })
      for (const type of ['copy', 'cut']) addEventListener(type, note, { once: true })
    })
    await page.press(`Mod+${key}`)
    return page.evaluate(() => window.copied)
  },
  /** Pastes the clipboard, or else these flavours, and waits for the converter. */
  async paste(flavours) {
    if (flavours) {
      await page.evaluate((flavours) => {
        const fill = (event) => {
          for (const [type, data] of Object.entries(flavours))
            event.clipboardData.setData(type, data)
          event.preventDefault()
          event.stopPropagation()
        }
        addEventListener('copy', fill, { capture: true, once: true })
        addEventListener('beforecopy', (event) => event.preventDefault(), { once: true })
      }, flavours)
      await page.press('Mod+C')
    }
    await page.press('Mod+V')
    await page.frame()
  },
  changes: () => page.evaluate(() => window.changes),
  /** The middle of the character at a position, in the window. */
  pointAt: (at) =>
    page.evaluate((at) => {
      const { left, right, top, bottom } = window.liveView().coordsForChar(at)
      return [Math.round(left + (right - left) / 4), Math.round((top + bottom) / 2)]
    }, at),
})
