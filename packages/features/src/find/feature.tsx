import { lazy } from '@mdinput/dom'
import { frameLabels, Loaded, type Feature } from '@mdinput/ui'

export type FindMembers = {
  /** Opens the find bar. */
  find: () => void
}

const bar = /* @__PURE__ */ lazy(() => import('./find-bar'))

export const find: Feature<unknown, FindMembers> = {
  action: { id: 'find', label: frameLabels.find, run: (editor) => editor.find() },
  start(host) {
    /** How often the bar has been asked for: each time, it takes the focus again. */
    let requests = 0
    let open = false
    const show = (shown: boolean): void => {
      open = shown
      if (shown) requests++
      host.render()
    }
    return {
      members: { find: () => show(true) },
      usesMarks: () => open,
      // With a shortcut the bar loads ahead of time, or the first letters of a query would edit the text.
      view: (props) =>
        (requests > 0 || Object.values(props.options.keymap ?? {}).includes('find')) && (
          <Loaded part={bar} props={{ ...props, open, requests, show }} />
        ),
    }
  },
}
