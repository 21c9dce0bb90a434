/** An IME and raw key events, through Chromium's DevTools protocol. */
export async function inputMethod(page) {
  const devtools = await page.playwright.context().newCDPSession(page.playwright)
  return {
    devtools,
    compose: (text) =>
      devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    confirm: (text) => devtools.send('Input.insertText', { text }),
    async key(event) {
      await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', ...event })
      await devtools.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp', text: undefined })
    },
  }
}
