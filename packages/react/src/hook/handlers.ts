import { unasked } from '@mdinput/ui'
import type { ChangeEvent, DOMAttributes, SyntheticEvent } from 'react'
import type { TextareaHost } from './textarea-host'

/** The React handlers of the textarea. The app's own run first, and can cancel ours. */
export const handlersOf = (host: TextareaHost): DOMAttributes<HTMLTextAreaElement> => {
  const { textarea: surface } = host
  const toFeatures =
    (name: 'onCopy' | 'onPaste' | 'onDragOver' | 'onDrop', own: typeof name | 'onCut' = name) =>
    (event: SyntheticEvent): void => {
      host.options[own]?.(event as never)
      for (const feature of host.features)
        if (!event.defaultPrevented) feature[name]?.(event as never)
    }
  return {
    onChange(event: ChangeEvent<HTMLTextAreaElement>) {
      // A design system's Clear button reports its text on a copy of the textarea.
      if (surface.element && event.target.value !== surface.element.value)
        return void host.field.replace(0, Infinity, event.target.value)
      surface.input((event.nativeEvent as InputEvent).inputType)
      host.notifier.deliver(event)
    },
    onKeyDown: (event) => surface.keyDown(event, () => host.options.onKeyDown?.(event)),
    onFocus(event) {
      host.options.onFocus?.(event)
      if (!surface.entered) queueMicrotask(() => unasked(() => host.render()))
      surface.entered = true
    },
    onSelect(event) {
      host.options.onSelect?.(event)
      surface.sync()
    },
    onCopy: toFeatures('onCopy'),
    onCut: toFeatures('onCopy', 'onCut'),
    onPaste: toFeatures('onPaste'),
    onDragOver: toFeatures('onDragOver'),
    onDrop: toFeatures('onDrop'),
  }
}
