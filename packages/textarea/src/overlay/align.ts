import { copyTextStyles } from '../surface/caret-box'

const SIDES = ['top', 'right', 'bottom', 'left']
const BOX_STYLES = SIDES.flatMap((side) => [`margin-${side}`, `border-${side}-width`])

/**
 * Gives the overlay the textarea's own text styles and width, whatever CSS has done to either.
 * Returns a string that changes whenever the text may wrap differently.
 */
export const align = (
  textarea: HTMLTextAreaElement,
  pre: HTMLElement,
  sheet: HTMLElement,
): string => {
  const textStyles = copyTextStyles(textarea, pre)
  const styles = getComputedStyle(textarea)
  for (const name of BOX_STYLES)
    pre.style.setProperty(name, styles.getPropertyValue(name), 'important')
  // Where the overlay has to be scrollable, the stylesheet takes its scrollbar away.
  pre.style.setProperty(
    'scrollbar-width',
    `var(--_scrollbar, ${styles.scrollbarWidth})`,
    'important',
  )
  // Right to left, Chromium scrolls unwrapped text by the width of the gutter, which it does not need.
  pre.style.scrollbarGutter = textarea.wrap === 'off' ? 'auto' : ''
  // Both layers reserve a scrollbar's gutter; this makes up for one that differs or is missing.
  const left = textarea.clientLeft - pre.clientLeft
  const right = pre.clientWidth - textarea.clientWidth - left
  sheet.style.setProperty('margin-left', `${left}px`, 'important')
  sheet.style.setProperty('margin-right', `${right}px`, 'important')
  return `${textStyles} ${getComputedStyle(sheet).width}`
}
