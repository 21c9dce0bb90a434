/** Ways to drive the `drafts` fixture. */
export const draftsIn = (page) => ({
  open: (marked, props) => page.openField(marked, props, 'drafts'),
  /** What the textarea, the overlay or the view, the editor object and the parent hold. */
  everywhere: () =>
    page.evaluate(() => [
      document.querySelector('textarea').value,
      `${window.liveView?.()?.state.doc ?? document.querySelector('pre').textContent}`,
      window.editor.state.value,
      window.value,
    ]),
  status: () => page.evaluate(() => document.querySelector('[role=status]').textContent),
  sent: () => page.evaluate(() => window.sent),
  /** Calls one of the fixture's setters, and waits for its render. */
  set: (name, value) =>
    page.evaluate((name, value) => window[name](value), name, value).then(page.frame),
  async upload() {
    await page.evaluate(() =>
      window.editor.upload([new File([''], 'a.png', { type: 'image/png' })]),
    )
    await page.waitFor(() => window.uploads.length > 0)
  },
  land: () => page.evaluate(() => window.uploads.shift().land({ url: '/a' })),
})
