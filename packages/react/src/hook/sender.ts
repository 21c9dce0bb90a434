import { isTouch } from '@mdinput/dom'
import type { ChordEvent } from '@mdinput/text'
import { frameLabel, type Host } from '@mdinput/ui'

export type SendOptions = {
  /** Called with the text when the writer sends it, once its uploads have landed. */
  onSend?: (text: string) => void
  sendKey?: 'Mod+Enter' | 'Enter'
}

export const checkSendKey = ({ sendKey = 'Enter' }: SendOptions): void => {
  if (sendKey !== 'Enter' && sendKey !== 'Mod+Enter')
    throw new TypeError(`mdinput: sendKey takes Mod+Enter or Enter, but not "${sendKey}".`)
}

/** Sends the text, once all that is on its way into it has arrived. */
export class Sender {
  #arrivals = new Set<Promise<boolean>>()
  #waiting = false

  constructor(private host: Host<SendOptions>) {}

  /** A touch keyboard has no Shift+Enter, so its Enter has to stay a line break. */
  get takesEnter(): boolean {
    const { onSend, sendKey } = this.host.options
    return Boolean(onSend) && sendKey === 'Enter' && !isTouch()
  }

  /** Sends if the key is the one for that. */
  onKey(press: ChordEvent): boolean {
    const { options, keyboard } = this.host
    const sends =
      Boolean(options.onSend) &&
      (keyboard.isFree('Mod+Enter', press) || (keyboard.isFree('Enter', press) && this.takesEnter))
    if (sends) this.send()
    return sends
  }

  expect(arrival: Promise<boolean>): void {
    this.#arrivals.add(arrival)
    void arrival.then(() => this.#arrivals.delete(arrival))
  }

  send(): void {
    const { field, surface, options } = this.host
    if (!options.onSend) throw new TypeError('mdinput: sending needs the `onSend` option.')
    if (field.locked) return
    surface.finishComposition()
    const { value } = field.read()
    if (!this.#arrivals.size) return this.#waiting ? undefined : options.onSend(value)
    field.announce(frameLabel(options.labels, 'sendWaits'))
    if (this.#waiting) return
    this.#waiting = true
    void Promise.all(this.#arrivals).then((arrived) =>
      // The parent gets to render the last of them first, or clearing its value would go unseen.
      setTimeout(() => {
        this.#waiting = false
        if (arrived.every(Boolean) && this.host.control.element && this.host.options.onSend)
          this.send()
      }),
    )
  }
}
