import { expect } from 'vitest'

/** Ways to drive the `extensions` fixture. */
export function extensionsIn(page) {
  const textOf = (css) =>
    page.evaluate(
      (css) => [...document.querySelectorAll(css)].map((each) => each.textContent).join(''),
      css,
    )
  return {
    open: (marked, use, props) =>
      page.openField(marked, { use: use.split(' '), ...props }, 'extensions'),
    textOf,
    /** Waits until the elements that match hold this text together. With none, that is empty. */
    expectShown: (css, text) => expect.poll(() => textOf(css)).toBe(text),
    has: (css) => page.evaluate((css) => Boolean(document.querySelector(css)), css),
    /** Calls a method of the newest stream. */
    async feed(method, chunk) {
      await page.waitFor(() => window.requests.length > 0)
      await page.evaluate((method, chunk) => window.requests.at(-1)[method](chunk), method, chunk)
    },
  }
}
