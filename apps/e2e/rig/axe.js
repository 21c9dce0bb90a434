import axe from 'axe-core'

/** What axe finds under `selector`, as one readable line for each element. */
export async function axeViolations(page, selector = 'html', options = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.playwright.evaluate(axe.source)
  // Halfway through a transition, a colour has neither its old contrast nor its new one.
  await page.waitFor(() => !document.getAnimations().some((each) => each instanceof CSSTransition))
  const violations = await page.evaluate(
    async (selector, options) => (await window.axe.run(selector, options)).violations,
    selector,
    options,
  )
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  )
}
