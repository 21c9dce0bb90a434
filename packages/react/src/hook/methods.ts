import { methodsOf } from '@mdinput/field'
import { demand } from '@mdinput/text'
import { rectAt, withAct } from '@mdinput/ui'
import { readSnapshot } from '../history/snapshot'
import type { MdInputEditor } from './editor'
import type { FieldHost } from './host'
import { restore, snapshotOf } from './restore'

type Own =
  | 'runAt'
  | 'onSend'
  | 'announce'
  | 'speak'
  | 'onKey'
  | 'track'
  | 'rectAt'
  | 'focus'
  | 'send'
  | 'resetHistory'
  | 'snapshot'
  | 'restore'

type Methods = ReturnType<typeof methodsOf> & Pick<MdInputEditor, Own>

/** The members of the editor object that never change. */
export const methodsFor = (host: FieldHost): Methods => {
  const { field } = host
  const { subscribe, ...methods } = methodsOf(field)
  const rangeOf = (name: string, from: number, to: number) => {
    demand(
      [from, to].every((at) => typeof at === 'number' && !isNaN(at)),
      `${name} takes positions in the text`,
    )
    return field.rangeOf(from, to)
  }
  return {
    ...methods,
    subscribe(listener) {
      demand(typeof listener === 'function', 'subscribe() takes a function')
      return subscribe(listener)
    },
    onKey(handler) {
      demand(typeof handler === 'function', 'onKey() takes a function')
      return host.keyHandlers.add(handler)
    },
    track: (from, to, options) => field.ranges.track(rangeOf('track()', from, to), options),
    rectAt: (from, to = from) => rectAt(host.surface, rangeOf('rectAt()', from, to)),
    focus: () => host.control.element?.focus(),
    runAt(from, to, styler) {
      demand(typeof styler === 'function', 'runAt() takes a Styler')
      return field.runAt(rangeOf('runAt()', from, to), styler)
    },
    onSend(listener) {
      demand(typeof listener === 'function', 'onSend() takes a function')
      return host.sender.subscribe(listener)
    },
    announce: (message) => withAct(() => host.announce(message)),
    speak: (text) => host.speak(text),
    send: () => host.sender.send(),
    resetHistory() {
      host.sender.cancel()
      for (const feature of host.features) feature.reset?.()
      host.parent.resetHistory()
      host.announce('')
    },
    snapshot: () => snapshotOf(host),
    restore: (snapshot) => restore(host, readSnapshot(snapshot)),
  }
}
