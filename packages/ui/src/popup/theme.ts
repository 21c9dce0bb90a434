import { schemeIn } from '@mdinput/dom'
import type { Host } from '../host/feature'

/** `page` follows the colours around the component, and `system` the visitor's setting. */
export type Theme = 'page' | 'light' | 'dark' | 'system'

/** The class and theme of a part that may stand outside an MdInput. There it goes by the textarea. */
export const themed = (
  { framed, surface: { element } }: Pick<Host, 'framed' | 'surface'>,
  className: string,
): { className: string; 'data-md-theme'?: string } =>
  framed || !element
    ? { className }
    : { className: `md-theme ${className}`, 'data-md-theme': schemeIn(element).split(' ')[0] }
