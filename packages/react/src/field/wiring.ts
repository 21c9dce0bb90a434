import type { ChangeEvent, DOMAttributes, SyntheticEvent } from 'react'
import type { MdInputEditor } from '../editor'
import type { Kind } from '../history/steps'
import { paste } from '../paste/paste'
import { dropHandlers } from '../upload/intake'
import type { Field } from './field'
import type { Keyboard } from './keyboard'
import { listen } from './listen'
import { watchOutsideWrites } from './outside-writes'

const KINDS: Record<string, Kind> = {
  insertText: 'type',
  insertLineBreak: 'type',
  insertParagraph: 'type',
  deleteContentBackward: 'backspace',
  deleteContentForward: 'delete',
  deleteByDrag: 'drag',
  insertFromDrop: 'drop',
}

/** The React handlers of the textarea. The app's own run first, and can cancel ours. */
export const handlersOf = (
  field: Field,
  keyboard: Keyboard,
  editor: () => MdInputEditor,
): DOMAttributes<HTMLTextAreaElement> => ({
  onChange(event: ChangeEvent<HTMLTextAreaElement>) {
    const { inputType = '' } = event.nativeEvent as InputEvent
    // Firefox sends a composition's last input after its end.
    const composed = field.composing || /Composition/.test(inputType)
    field.adopt(composed ? 'compose' : (KINDS[inputType] ?? 'whole'))
    field.dragging = inputType === 'deleteByDrag'
    if (field.untold) field.options.onChange?.(event)
    field.tellValue()
  },
  onKeyDown(event) {
    field.options.onKeyDown?.(event)
    if (!event.defaultPrevented) keyboard.down(event, editor())
  },
  onPaste(event) {
    field.options.onPaste?.(event)
    if (!event.defaultPrevented) paste(field, event, keyboard.plainPaste)
  },
  ...dropHandlers(field),
  onSelect(event: SyntheticEvent<HTMLTextAreaElement>) {
    field.options.onSelect?.(event)
    field.read()
  },
})

/** Listens for what React has no faithful event for. Returns the function that stops it. */
export const connect = (
  field: Field,
  keyboard: Keyboard,
  textarea: HTMLTextAreaElement,
): (() => void) => {
  const read = (): void => void field.read()
  let composed = ''
  // The browser underlines a composition in the colour of the text, which is transparent.
  const underlineComposition = (): void => {
    if (!field.composing) return
    const from = textarea.value.indexOf(composed, textarea.selectionEnd - composed.length)
    const shown = composed !== '' && from >= 0 && from <= textarea.selectionEnd
    field.marks.set(
      'composition',
      shown ? [{ from, to: from + composed.length, className: 'md-composing' }] : [],
    )
  }
  const endComposition = (event: Event): void => {
    if (!field.composing) return
    field.composing = false
    field.marks.set('composition', [])
    keyboard.composedAt = event.timeStamp
    // A value from the parent may have been waiting for this.
    field.publish()
  }
  const stops = [
    ...watchOutsideWrites(field, textarea),
    listen(textarea, {
      beforeinput(event) {
        read()
        keyboard.beforeInput(event)
      },
      select: read,
      selectionchange: read,
      keyup: () => keyboard.up(),
      blur(event) {
        keyboard.blur()
        endComposition(event)
      },
      compositionstart() {
        read()
        field.timeline.seal()
        field.composing = true
      },
      compositionupdate: (event) => void (composed = event.data),
      input: underlineComposition,
      compositionend: endComposition,
    }),
  ]
  return () => {
    field.composing = false
    for (const stop of stops) stop()
  }
}
