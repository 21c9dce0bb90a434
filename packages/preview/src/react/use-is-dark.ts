import { parentOf, schemeIn, windowOf } from '@mdinput/dom'
import { type RefObject, useContext, useEffect, useState } from 'react'
import { PreviewContext } from './context'
import { withAct } from './with-act'

/** Whether the preview around an element is dark. Unless it has a theme, unknown until it is in the page. */
export function useIsDark(element: RefObject<Element | null>): boolean | undefined {
  const { theme } = useContext(PreviewContext)
  const [dark, setDark] = useState({ light: false, dark: true }[theme as string])
  useEffect(() => {
    const own = element.current!
    const system = windowOf(own).matchMedia?.('(prefers-color-scheme: dark)')
    const follower = own.closest('[data-md-theme=page]:not(.md-input *), .md-input')
    const look = (): void => {
      const outer = follower?.getAttribute('data-md-theme')
      const set = theme === 'page' ? outer : theme
      const scheme = set === 'page' ? schemeIn(parentOf(follower!) ?? own) : set
      setDark(scheme === 'system' ? Boolean(system?.matches) : /dark/.test(scheme ?? ''))
    }
    const observer = new MutationObserver(() => withAct(look))
    if (follower)
      observer.observe(follower, { attributeFilter: ['data-md-scheme', 'data-md-theme'] })
    system?.addEventListener('change', look)
    look()
    return () => {
      observer.disconnect()
      system?.removeEventListener('change', look)
    }
  }, [element, theme])
  return dark
}
