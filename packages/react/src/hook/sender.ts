import { isTouch, listen, onEscape } from '@mdinput/dom'
import type { ChordEvent } from '@mdinput/text'
import { frameLabel, type FeatureState, type Host } from '@mdinput/ui'
import { flushSync } from 'react-dom'

export type SendOptions = {
  /**
   * Called with the text when the writer sends it, once its uploads have finished. It gets an empty text
   * too, and clears nothing.
   */
  onSend?: (text: string) => void
  /** The key that calls `onSend`. Default `Mod+Enter`. With `Enter`, Shift+Enter makes a new line. */
  sendKey?: 'Mod+Enter' | 'Enter'
}

export const checkSendKey = ({ sendKey = 'Enter' }: SendOptions): void => {
  if (sendKey !== 'Enter' && sendKey !== 'Mod+Enter')
    throw new TypeError(`mdinput: sendKey takes Mod+Enter or Enter, but not "${sendKey}".`)
}

type SenderOwner = Host<SendOptions> & {
  readonly control: { freeze(): () => void }
  readonly features: readonly FeatureState[]
}

/** Sends the text, once all that is on its way into it has arrived. */
export class Sender {
  #arrivals = new Set<Promise<boolean>>()
  /** Set while a send waits for them. `end` unfreezes the field. */
  #waiting?: { send(): void; end(): void }

  #listeners = new Set<(text: string) => void>()

  constructor(private host: SenderOwner) {}

  get isWaiting(): boolean {
    return Boolean(this.#waiting)
  }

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
      (keyboard.isFree('Mod+Enter', press) ||
        (this.takesEnter && keyboard.isFree('Enter', press) && !this.#needsEnter()))
    if (sends) this.send()
    return sends
  }

  subscribe(listener: (text: string) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  expect(arrival: Promise<boolean>): void {
    this.#arrivals.add(arrival)
    void arrival.then((hasArrived) => {
      this.#arrivals.delete(arrival)
      const waiting = this.#waiting
      if (!hasArrived) return this.cancel()
      // The parent gets to render the last of them first, or clearing its value would go unseen.
      if (waiting && !this.#arrivals.size)
        setTimeout(() => {
          if (this.#waiting !== waiting) return
          // As after a key, the parent clears the text before the writer can type again.
          flushSync(() => {
            this.#stopWaiting('')
            waiting.send()
          })
        })
    })
  }

  send(): void {
    const { field, surface, options } = this.host
    if (!options.onSend) throw new TypeError('mdinput: sending needs the `onSend` option.')
    if (field.locked && !this.#waiting) return
    // First, so that `onSend` can move it on.
    surface.focus()
    const send = (text: string): void => {
      this.#tell(text)
      this.host.options.onSend?.(text)
    }
    if (!this.#holds(send)) send(field.state.value)
  }

  /** Calls off a send that waits. The uploads go on. */
  cancel(): void {
    const name = this.#hasFailed() ? 'sendFailed' : 'sendCancelled'
    if (this.#waiting) this.#stopWaiting(frameLabel(this.host.options.labels, name))
  }

  /** Makes the textarea's form wait as a send does. Returns the function that ends that. */
  connect(textarea: HTMLTextAreaElement): () => void {
    const submit = (event: SubmitEvent): void => {
      const { form } = textarea
      const button = event.submitter as HTMLButtonElement | null
      // Such a button cancels, or saves a draft.
      if (event.target !== form || button?.formNoValidate || button?.formMethod === 'dialog') return
      const again = (): void => {
        if (form?.isConnected) form.requestSubmit(button?.form === form ? button : undefined)
      }
      const isHeld = this.#holds(again)
      if (isHeld || textarea.closest('.md-input')?.contains(button)) this.host.surface.focus()
      if (!isHeld) return this.#tell(this.host.field.state.value)
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    const stop = listen(textarea.getRootNode(), { submit }, true)
    return () => {
      stop()
      this.#waiting?.end()
    }
  }

  #tell(text: string): void {
    for (const listener of [...this.#listeners])
      this.host.field.contain('a listener', () => listener(text))
  }

  #needsEnter(): boolean {
    const { field } = this.host
    const state = field.read()
    return Boolean(field.memory.withParseCache(() => field.mode.needsEnter?.(state)))
  }

  #hasFailed(): boolean {
    return this.host.features.some((feature) => feature.hasFailed?.())
  }

  /** Whether the text cannot go yet. If only arrivals hold it up, `send` is called after the last. */
  #holds(send: (text: string) => void): boolean {
    const { field, surface, options } = this.host
    if (this.#waiting) return true
    surface.finishComposition()
    field.read()
    if (this.#hasFailed()) field.announce(frameLabel(options.labels, 'sendFailed'))
    else if (this.#arrivals.size) this.#wait(send)
    else return false
    return true
  }

  #wait(send: (text: string) => void): void {
    const { field, control, surface } = this.host
    let text = field.state.value
    const stops = [
      control.freeze(),
      field.onEdit(({ origin, kind }) => {
        // A text that the app has put in the place of this one is not what the writer sent.
        if (origin === 'parent' && kind === 'whole' && field.state.value !== text)
          queueMicrotask(() => this.cancel())
        // With no kind, a slow parent's text is shown only until it has caught up.
        else if (kind || origin !== 'parent') text = field.state.value
      }),
      surface.element && onEscape(surface.element, { depth: 'note', close: () => this.cancel() }),
      () => (this.#waiting = undefined),
    ]
    this.#waiting = { send: () => send(text), end: () => stops.forEach((stop) => stop?.()) }
    this.host.render()
  }

  #stopWaiting(message: string): void {
    this.#waiting?.end()
    this.host.field.announce(message)
  }
}
