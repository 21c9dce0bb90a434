import type { MouseEvent } from 'react'

/** Has a link in the preview open in a new tab, since leaving the page would leave the draft. */
export const keepPage = ({ target }: MouseEvent): void => {
  const link = (target as Element).closest('a[href], area[href]')
  if (!link || link.getAttribute('href')!.startsWith('#')) return
  link.setAttribute('target', '_blank')
  ;(link as HTMLAnchorElement).relList?.add('noopener')
}
