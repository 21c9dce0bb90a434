import { listen } from './listen'
import { parentOf, windowOf } from './view'

/** From 0 for black to 1 for white. A colour that lets most of its ground through has none. */
const lightnessOf = (colour: string): number => {
  const [first = 0, green = 0, blue = 0, alpha = 1] = colour.match(/[\d.]+/g)?.map(Number) ?? []
  const mixed = 0.3 * first + 0.6 * green + 0.1 * blue
  if (alpha < 0.5 || !colour.includes('(')) return NaN
  // The others are rgb(), color(), and lab() or lch().
  return { r: mixed / 255, c: mixed, l: first / 100 }[colour[0]!] ?? first
}

/** The switches of Tailwind, Bootstrap, Mantine, Primer and most pages. theme.css has them too. */
const switchOf = (element: Element): string | undefined =>
  /^(?:dark|light)\b/.exec(
    ['theme', 'bs-theme', 'color-mode', 'mantine-color-scheme']
      .map((name) => element.getAttribute(`data-${name}`))
      .find(Boolean) ??
      ['dark', 'light'].find((name) => element.classList.contains(name)) ??
      '',
  )?.[0]

/** How light it is behind an element's content, by the nearest ground or switch. */
const groundOf = (element: Element | null): number => {
  if (!element) return 1
  const own = lightnessOf(getComputedStyle(element).backgroundColor)
  const set = switchOf(element)
  return own >= 0 ? own : set ? Number(set === 'light') : groundOf(parentOf(element))
}

/** `tinted` is added for a ground such as a coloured bubble, on which neither palette reads well. */
export const schemeIn = (element: Element): string => {
  const style = getComputedStyle(element)
  const { color, colorScheme } = style
  const ground = groundOf(element)
  const text = lightnessOf(color)
  // A light card inherits the `color-scheme` of a dark page, and its dark text gives it away.
  const saysDark = /^(only )?dark( only)?$/.test(colorScheme) && !(text < 0.4)
  const dark = text > 0.6 || ground < 0.4 || saysDark
  const seen = (dark ? 'dark' : 'light') + (ground > 0.25 && ground < 0.8 ? ' tinted' : '')
  // A theme file brings its own ground.
  return style.getPropertyValue('--_scheme').trim() || seen
}

const followers = new Set<HTMLElement>()
const due = new Set<HTMLElement>()
let observer: MutationObserver | undefined

/** All are read before any is written, and before the next paint. */
const refresh = (elements: Iterable<HTMLElement>): void => {
  if (!due.size)
    queueMicrotask(() => {
      const schemes = [...due].map((each) => [each, schemeIn(parentOf(each) ?? each)] as const)
      due.clear()
      for (const [each, scheme] of schemes)
        if (followers.has(each) && each.dataset.mdScheme !== scheme) each.dataset.mdScheme = scheme
    })
  for (const element of elements) due.add(element)
}
const refreshAll = (): void => refresh(followers)

/** Keeps `data-md-scheme` true to the page around an element. Returns the function that ends that. */
export const followPage = (element: HTMLElement | null): (() => void) | undefined => {
  // Within a field, the stylesheet hands the field's scheme down.
  if (!element || element.parentElement?.closest('.md-input')) return
  const view = windowOf(element)
  const { ownerDocument } = element
  const again = (): void => refresh([element])
  observer ??= new MutationObserver(refreshAll)
  for (let box = parentOf(element); box; box = parentOf(box))
    observer.observe(box, { attributes: true })
  // A theme may also come as another style sheet, or fade in.
  observer.observe(ownerDocument.head, { attributes: true, childList: true, subtree: true })
  const settled = ({ target }: Event): unknown =>
    ((target as Element).localName === 'link' || (target as Node).contains(element)) && again()
  const system = view.matchMedia?.('(prefers-color-scheme: dark)')
  system?.addEventListener?.('change', again)
  const stop = listen(ownerDocument, { transitionend: settled, load: settled }, true)
  followers.add(element)
  again()
  return () => {
    stop()
    system?.removeEventListener?.('change', again)
    followers.delete(element)
    delete element.dataset.mdScheme
    if (!followers.size) observer?.disconnect()
  }
}
