import { isWebKit, listen } from '@mdinput/dom'
import { hasFocus, unseen } from './unseen'

/** How long after a composition an Enter may be the one that confirmed it, in milliseconds. */
const CONFIRMATION = 50

/** What a surface does at each stage of a composition. */
type Stages = {
  /** The browser is about to compose. */
  start(event: CompositionEvent): void
  /** The input method has let go. The surface calls `settle` once the browser has, too. */
  end(): void
  /** The text is safe to edit again. */
  settle(text: string): void
}

/** Follows an input method's composition, and can finish it on demand. */
export class Composition {
  /** The input method's latest text. */
  text = ''
  #stage: 'idle' | 'composing' | 'ended' = 'idle'
  #lastKey = ''
  /** Until when an Enter only confirms the composition that has just ended. */
  #confirmsUntil = -Infinity
  #waiting: (() => void)[] = []

  constructor(private stages: Stages) {}

  get active(): boolean {
    return this.#stage === 'composing'
  }

  get settled(): boolean {
    return this.#stage === 'idle'
  }

  /** Whether an Enter is the one that confirmed the composition. Safari sends it after the end. */
  isConfirmation({ timeStamp }: { timeStamp: number }): boolean {
    const confirms = timeStamp < this.#confirmsUntil
    this.#confirmsUntil = -Infinity
    return confirms
  }

  async whenSettled(): Promise<void> {
    while (!this.settled) await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }

  /** Keeps what has been composed. Only a loss of the focus makes every input method let go. */
  finish(element: HTMLElement): void {
    if (this.active && hasFocus(element)) {
      unseen(element, ['blur', 'focusout', 'change', 'focus', 'focusin'], () => {
        element.blur()
        element.focus({ preventScroll: true })
      })
    }
    this.close()
  }

  /** Ends and settles a composition that the browser is done with, whether or not it has said so. */
  close(): void {
    this.#end()
    this.settle('')
  }

  settle(text = this.text): void {
    if (this.#stage !== 'ended') return
    this.#stage = 'idle'
    this.stages.settle(text)
    for (const resume of this.#waiting.splice(0)) setTimeout(resume)
  }

  /** Listens in the capture phase, to come before CodeMirror. Returns the function that stops. */
  connect(element: EventTarget): () => void {
    const stop = listen(
      element,
      {
        compositionstart: (event) => {
          this.#end()
          this.settle()
          this.text = this.#lastKey = ''
          this.stages.start(event)
          this.#stage = 'composing'
        },
        keydown: ({ key }) => (this.#lastKey = key),
        compositionupdate: ({ data }) => (this.text = data),
        compositionend: ({ data, timeStamp }) => {
          const keyCameFirst = this.#lastKey === 'Enter' || this.#lastKey === 'Process'
          if (isWebKit() && !keyCameFirst) this.#confirmsUntil = timeStamp + CONFIRMATION
          this.text = data ?? ''
          this.#end()
        },
        blur: () => this.#end(),
      },
      true,
    )
    return () => {
      stop()
      this.close()
    }
  }

  #end(): void {
    if (!this.active) return
    this.#stage = 'ended'
    this.stages.end()
  }
}
