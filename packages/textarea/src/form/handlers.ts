import type { Field } from '@mdinput/field'
import type { KeyEvent } from '../surface/keys'
import type { TextareaSurface } from '../surface/surface'
import type { FormControl } from './control'

/** An event as the browser sends it, or React's wrapper of one. */
type Given<Native extends Event> = Pick<Event, 'defaultPrevented' | 'preventDefault'> &
  (Native | { nativeEvent: Native })

const nativeOf = <Native extends Event>(event: Given<Native>): Native =>
  'nativeEvent' in event ? event.nativeEvent : event

type Transfer = 'onCopy' | 'onPaste' | 'onDragOver' | 'onDrop'

type HandlersOwner = {
  readonly field: Field
  readonly textarea: TextareaSurface
  readonly control: FormControl
  readonly options: object
  /** Offers the clipboard or a drag to the features. True if one has taken it. */
  transfer(name: Transfer, data: DataTransfer, at?: number, point?: DragEvent): boolean
  /** The field has got the focus for the first time. */
  entered(): void
}

/** Where a drop would put its text. An older browser cannot say, and so does the drop itself. */
const dropPoint = (
  { clientX, clientY }: DragEvent,
  textarea: Element | null,
): number | undefined => {
  const point = textarea?.ownerDocument.caretPositionFromPoint?.(clientX, clientY)
  return point && point.offsetNode === textarea ? point.offset : undefined
}

/** The textarea's handlers, for React or for `addEventListener`. The app's run first, and can cancel ours. */
export function handlersOf(owner: HandlersOwner): Record<`on${string}`, (event: never) => void> {
  const { field, textarea, control } = owner
  const callApp = (name: string, event: object): void =>
    (owner.options as Record<string, ((event: object) => void) | undefined>)[name]?.(
      // These are typed as React's handlers, also among the options of a custom element.
      'nativeEvent' in event ? event : Object.assign(event, { nativeEvent: event }),
    )
  const transfer =
    (name: Transfer, own: string = name) =>
    (event: Given<ClipboardEvent | DragEvent>): void => {
      callApp(own, event)
      const native = nativeOf(event)
      const data = (native as ClipboardEvent).clipboardData ?? (native as DragEvent).dataTransfer
      const at = name === 'onDrop' ? dropPoint(native as DragEvent, control.element) : undefined
      if (!event.defaultPrevented && owner.transfer(name, data!, at, native as DragEvent))
        event.preventDefault()
    }
  return {
    onChange(event: Given<Event> & { target: unknown }): void {
      const { value } = event.target as HTMLTextAreaElement
      // A design system's Clear button reports its text on a copy of the textarea.
      if (control.element && value !== control.element.value)
        return void field.replace(0, Infinity, value)
      textarea.input((nativeOf(event) as InputEvent).inputType)
      control.deliver(() => callApp('onChange', event))
    },
    onKeyDown: (event: KeyEvent): void =>
      textarea.keyDown(event, () => callApp('onKeyDown', event)),
    onFocus(event: object): void {
      callApp('onFocus', event)
      if (!control.entered) owner.entered()
      control.entered = true
    },
    onSelect(event: object): void {
      callApp('onSelect', event)
      control.sync()
    },
    onCopy: transfer('onCopy'),
    onCut: transfer('onCopy', 'onCut'),
    onPaste: transfer('onPaste'),
    onDragOver: transfer('onDragOver'),
    onDrop: transfer('onDrop'),
  }
}
