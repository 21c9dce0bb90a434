import { listen } from '@mdinput/dom'
import type { ControlOwner } from './owner'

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

/**
 * Notices the changes that come with no input event: a script's assignment, and a form's reset.
 * `isPending` is told whether an event is for an assignment, and says if the app has yet to hear of a change.
 */
export const watchOutsideWrites = (
  owner: ControlOwner,
  textarea: HTMLTextAreaElement,
  isPending: (assigned: boolean) => boolean,
): (() => void)[] => {
  const { field } = owner
  let defaultValue = textarea.defaultValue
  let assigned = false

  const notice = (): boolean => {
    const { value } = textarea
    if (owner.textarea.element !== textarea || value === field.state.value) return false
    owner.impose(value)
    return true
  }

  // React sends onChange only if the value differs from the last one that it tracked. A withdrawn
  // key typed again, or a script that assigns and then dispatches, leaves the two equal.
  const wakeReact = (): void => {
    if (isPending(assigned) || textarea.value !== field.state.value)
      (textarea as Tracked)._valueTracker?.setValue('\r')
    assigned = false
  }

  const afterReset = (): void => {
    if (notice()) owner.options.onValueChange?.(field.state.value)
  }

  return [
    // react-hook-form, for one, fills its fields this way.
    intercept(textarea, 'value', (_, assign) => {
      field.surface.finishComposition()
      field.read()
      assign()
      assigned = notice()
    }),
    // React assigns this on every key, and each time the browser goes over the whole text.
    intercept(textarea, 'defaultValue', (value, assign) => {
      if (owner.isControlled || value === defaultValue) return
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
          field.surface.finishComposition()
          // A controlled field keeps its value, as React's own does.
          if (owner.isControlled) textarea.textContent = field.state.value
          // The event comes before the reset, and after a click so do microtasks.
          queueMicrotask(afterReset)
          setTimeout(afterReset)
        },
      },
      true,
    ),
  ]
}
