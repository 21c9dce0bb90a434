import { listen, windowOf } from '@mdinput/dom'

type Listeners = {
  /** The textarea's size or styles may have changed. `reflowed` says that its font has. */
  changed(reflowed?: boolean): void
  /** `isPage` says that something around the textarea has scrolled, and not the textarea itself. */
  scrolled(isPage: boolean): void
}

/**
 * Watches all that can move a textarea's text. `probe` is a hidden sample of text, whose size changes
 * with the font even if the textarea's does not. Returns the functions that stop watching.
 */
export function watchLayout(
  textarea: HTMLTextAreaElement,
  probe: HTMLElement,
  { changed, scrolled }: Listeners,
): (() => void)[] {
  const resized =
    typeof ResizeObserver === 'undefined'
      ? undefined
      : new ResizeObserver((entries) => changed(entries.some(({ target }) => target === probe)))
  resized?.observe(textarea)
  resized?.observe(probe)
  const fontLoaded = (): void => changed(true)
  const { fonts } = textarea.ownerDocument
  fonts?.addEventListener('loadingdone', fontLoaded)
  // The browser sets `dir` when the writer switches the direction.
  const turned = new MutationObserver(() => changed())
  turned.observe(textarea, { attributeFilter: ['dir'] })
  const pageScrolled = (): void => scrolled(true)
  return [
    () => resized?.disconnect(),
    () => turned.disconnect(),
    () => fonts?.removeEventListener('loadingdone', fontLoaded),
    listen(textarea, { scroll: () => scrolled(false), focus: () => changed() }),
    listen(textarea.getRootNode(), { scroll: pageScrolled }, true),
    listen(windowOf(textarea), { scroll: pageScrolled, resize: () => changed() }),
  ]
}
