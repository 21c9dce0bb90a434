import { listen } from '@mdinput/dom'
import type { TextareaHost } from '../hook/textarea-host'

type Tracked = { _valueTracker?: { setValue: (value: string) => void } }
type Property = 'value' | 'defaultValue'

/** Routes assignments to a property through `set`, and returns the function that ends that. */
const intercept = (
  textarea: HTMLTextAreaElement,
  name: Property,
  set: (value: string, assign: () => void) => void,
): (() => void) => {
  const own = Object.getOwnPropertyDescriptor(textarea, name)
  const inner = own ?? Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, name)
  let active = true
  const setter = (value: string): void => {
    const assign = (): void => inner?.set?.call(textarea, value)
    if (active) set(value, assign)
    else assign()
  }
  Object.defineProperty(textarea, name, { ...inner, configurable: true, set: setter })
  return () => {
    active = false
    // Somebody may have wrapped our setter in turn; theirs stays.
    if (Object.getOwnPropertyDescriptor(textarea, name)?.set !== setter) return
    if (own) Object.defineProperty(textarea, name, own)
    else Reflect.deleteProperty(textarea, name)
  }
}

/** Notices the changes that come with no input event: a script's assignment, and a form's reset. */
export const watchOutsideWrites = (
  host: TextareaHost,
  textarea: HTMLTextAreaElement,
): (() => void)[] => {
  const { field, surface, parent, notifier } = host
  const controlled = (): boolean => (host.options.value ?? host.options.shared) != null
  let defaultValue = textarea.defaultValue
  let assigned = false

  const notice = (): boolean => {
    const { value } = textarea
    if (host.textarea.element !== textarea || value === field.state.value) return false
    parent.impose(value)
    return true
  }

  // React sends onChange only if the value differs from the last one that it tracked. A withdrawn
  // key typed again, or a script that assigns and then dispatches, leaves the two equal.
  const wakeReact = (): void => {
    if (assigned) notifier.expect()
    assigned = false
    if (notifier.pending || textarea.value !== field.state.value)
      (textarea as Tracked)._valueTracker?.setValue('\r')
  }

  const afterReset = (): void => {
    if (notice()) host.options.onValueChange?.(field.state.value)
  }

  return [
    // react-hook-form, for one, fills its fields this way.
    intercept(textarea, 'value', (_, assign) => {
      surface.finishComposition()
      field.read()
      assign()
      assigned = notice()
    }),
    // React assigns this on every key, and each time the browser goes over the whole text.
    intercept(textarea, 'defaultValue', (value, assign) => {
      if (controlled() || value === defaultValue) return
      defaultValue = value
      assign()
      notice()
    }),
    listen(textarea, { input: wakeReact, change: wakeReact }),
    listen(
      textarea.getRootNode(),
      {
        reset(event) {
          if (event.target !== textarea.form) return
          surface.finishComposition()
          // A controlled field keeps its value, as React's own does.
          if (controlled()) textarea.textContent = field.state.value
          // The event comes before the reset, and after a click so do microtasks.
          queueMicrotask(afterReset)
          setTimeout(afterReset)
        },
      },
      true,
    ),
  ]
}
