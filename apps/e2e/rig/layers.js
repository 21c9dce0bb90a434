import { PNG } from 'pngjs'

// `:not(#a#b)` outweighs any rule of the page's or of ours.
const strong = (rules) =>
  Object.entries(rules)
    .map(
      ([selector, style]) => `:is(${selector}):not(#a#b){${style.replaceAll(';', '!important;')}}`,
    )
    .join('')

const INK = `color:#000;-webkit-text-fill-color:#000;-webkit-text-stroke:0;text-decoration:none;
  text-shadow:none;background:none;box-shadow:none;outline:0;opacity:1;caret-color:transparent;
  transition:none;`
const NO_INK = 'color:transparent;-webkit-text-fill-color:transparent;'
const BOTH = strong({
  '.md-input': 'background:#fff;',
  '.md-textarea, .md-overlay, .md-overlay *': INK,
})
const NO_NUMBERS = '.md-overlay :not(#a#b)::before{visibility:hidden}'
const ONLY_TEXTAREA = BOTH + strong({ '.md-overlay, .md-overlay *': NO_INK }) + NO_NUMBERS
// Where the overlay has left the drawing to the textarea, the textarea is what the writer sees.
const AS_SEEN = BOTH + strong({ '[data-md-coloured] > .md-textarea': NO_INK }) + NO_NUMBERS

async function picture(page, css) {
  const area = await page.evaluate((css) => {
    const root = document.querySelector('#shadow-host')?.shadowRoot ?? document
    const textarea = root.querySelector('textarea')
    window.layerStyle ??= textarea.parentElement.parentElement.appendChild(
      document.createElement('style'),
    )
    window.layerStyle.textContent = css
    textarea.spellcheck = false
    return textarea.getBoundingClientRect()
  }, css)
  return { area, image: PNG.sync.read(await page.screenshot()) }
}

/** Both layers in one PNG: cyan where only the textarea has ink, red where only the overlay has. */
function overlaid(one, two) {
  for (let at = 0; at < two.data.length; at += 4) two.data[at] = one.data[at]
  return PNG.sync.write(two)
}

/**
 * Photographs each layer alone, in black on white. `ink` counts the textarea's dark pixels, and
 * `stray` those that are dark in one layer and blank in the other. Anti-aliasing never does that.
 */
export async function compareLayers(page) {
  const { area, image: one } = await picture(page, ONLY_TEXTAREA)
  const { image: two } = await picture(page, AS_SEEN)
  await page.evaluate(() => void (window.layerStyle.textContent = ''))
  const counts = { ink: 0, stray: 0 }
  for (let y = Math.max(0, Math.ceil(area.top)); y < Math.min(one.height, area.bottom - 1); y++) {
    for (let x = Math.max(0, Math.ceil(area.left)); x < Math.min(one.width, area.right - 1); x++) {
      const green = (y * one.width + x) * 4 + 1
      if (one.data[green] < 100) counts.ink++
      if (Math.abs(one.data[green] - two.data[green]) > 160) counts.stray++
    }
  }
  return { ...counts, overlaid: () => overlaid(one, two) }
}

/** Adds a stylesheet, after the field's own. */
export const addStyles = (page, css) =>
  page
    .evaluate((css) => {
      document.head.appendChild(document.createElement('style')).textContent = css
    }, css)
    .then(page.frame)
