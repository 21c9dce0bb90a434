import type { SharedOptions, SharedText } from '@mdinput/features'
import { withLineFeeds } from '@mdinput/text'
import type { FeatureState, Host } from '@mdinput/ui'
import type * as Y from 'yjs'
import { SharedHistory } from './history/shared-history'
import type { AnyAwareness, User } from './presence/peers'
import { Presence } from './presence/presence'
import { contentOf } from './text/mirror'
import { Sync } from './text/sync'

/** The options of `sharedText`. */
export type SharedTextOptions = {
  /** A provider's `awareness`. With it, the writers see each other's carets. */
  awareness?: AnyAwareness | null
  /** How the others see this writer. */
  user?: User
}

const bind = (host: Host<SharedOptions>, ytext: Y.Text): FeatureState => {
  const { field } = host
  const own = field.history
  const sync = new Sync(host, ytext)
  const presence = new Presence(host, sync)
  const history = new SharedHistory(sync)
  sync.outbox.onMove = (ends) => {
    if (ends) history.endStep()
    presence.moved()
  }
  own.reset()
  field.history = history
  sync.start(() => presence.shown())
  return {
    rendered: () => presence.follow(host.options.shared as SharedTextOptions),
    reset: () => history.reset(),
    destroy() {
      history.destroy()
      presence.destroy()
      sync.destroy()
      if (field.history === history) field.history = own
    },
  }
}

/** The value for a field's `shared`, which binds it to a `Y.Text`. It is cheap to call on every render. */
export function sharedText(ytext: Y.Text, options: SharedTextOptions = {}): SharedText {
  if (typeof ytext?.toDelta !== 'function' || !ytext.doc)
    throw new TypeError(
      "mdinput: sharedText needs a Y.Text in a document, such as doc.getText('body').",
    )
  const { awareness, user } = options
  if (awareness && typeof awareness.getStates !== 'function')
    throw new TypeError(
      "mdinput: `awareness` must be a provider's awareness, and not the provider.",
    )
  return {
    ...{ awareness, user },
    source: ytext,
    read: () => withLineFeeds(contentOf(ytext)),
    bind: (host) => bind(host, ytext),
  }
}
