import { listen } from '@mdinput/dom'

/** Makes an element's events those of its textarea. Returns what tells if that is being composed in. */
export function relayEvents(
  host: HTMLElement,
  control: () => HTMLTextAreaElement | undefined,
): () => boolean {
  let composing = false
  /** The text that the last `change` told of, or that the focus found. */
  let told: string | undefined
  /** The writer may have been typing before the element was defined. */
  let edited = true
  const own =
    <Kind extends Event>(handle: (textarea: HTMLTextAreaElement, event: Kind) => void) =>
    (event: Kind): void => {
      const textarea = control()
      // In <md-live> the writer is in a view, and the text still comes from the textarea.
      const isInView = event.type !== 'input' && (event.target as Element).matches('.cm-content')
      if (textarea && (isInView || event.target === textarea)) handle(textarea, event)
    }
  const settle = ({ value }: HTMLTextAreaElement): void => {
    told = value
    edited = false
  }
  // These two do not bubble.
  const repeat = ({ type, relatedTarget }: FocusEvent): unknown =>
    host.dispatchEvent(new FocusEvent(type, { relatedTarget }))
  listen(
    host,
    {
      compositionstart: own(() => (composing = true)),
      compositionend: own(() => (composing = false)),
      input: own((_, { bubbles }) => {
        edited = true
        // Vue ends a composition with one of these, and waits for it here.
        if (!bubbles) host.dispatchEvent(new Event('input'))
      }),
      change: own(settle),
      focus: own((textarea, event: FocusEvent) => {
        settle(textarea)
        repeat(event)
      }),
      blur: own((textarea, event: FocusEvent) => {
        composing = false
        // A browser counts only its own edits, and not a command's.
        if (edited && textarea.value !== (told ?? textarea.defaultValue))
          textarea.dispatchEvent(new Event('change', { bubbles: true }))
        repeat(event)
      }),
    },
    true,
  )
  return () => composing
}

/** The find bar, the file picker and a preview's checkboxes have these events too. */
export function keepOthersIn(box: HTMLElement, textarea: HTMLTextAreaElement): void {
  const keep = (event: Event): unknown => event.target === textarea || event.stopPropagation()
  listen(box, { input: keep, change: keep })
}
