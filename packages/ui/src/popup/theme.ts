import type { Host } from '../host/feature'

export type Theme = 'light' | 'dark' | 'system'

/**
 * The class and theme of a part that may stand outside an MdInput. There it goes by the colour of
 * the textarea's text, since a page need not follow the system's setting.
 */
export const themed = (
  { framed, surface: { element } }: Host,
  className: string,
): { className: string; 'data-md-theme'?: string } => {
  if (framed || !element) return { className }
  const { color } = getComputedStyle(element)
  const [first = 0, green = 0] = color.match(/[\d.]+/g)?.map(Number) ?? []
  // In every notation but rgb() and lab(), the first number is on a scale of 0 to 1.
  const light = color.startsWith('rgb') ? green > 140 : first > (color.startsWith('l') ? 60 : 0.6)
  return { className: `md-theme ${className}`, 'data-md-theme': light ? 'dark' : 'light' }
}
