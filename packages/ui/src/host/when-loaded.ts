import { type Lazy } from '@mdinput/dom'
import type { Host } from './feature'
import { withAct } from '../react/with-act'

/**
 * Calls `start` with a part, at once if it is here. A failure is reported, and the part is fetched
 * again after the next edit. Returns the function that calls all that off.
 */
export function whenLoaded<Module>(
  host: Host,
  part: Lazy<Module>,
  start: (module: Module) => void,
): () => void {
  let [wanted, reported] = [true, false]
  let stopWaiting: (() => void) | undefined
  let triedAt: string | undefined
  const fail = (error: unknown): void => {
    if (!wanted) return
    if (!reported) host.loadFailed(error)
    reported = true
    // An edit that was made while the fetch was failing counts, as it may have been the last.
    if (host.field.state.value !== triedAt) attempt()
    else stopWaiting = host.field.onEdit(attempt)
  }
  const attempt = (): void => {
    stopWaiting?.()
    if (part.module) return start(part.module)
    triedAt = host.field.state.value
    part.load().then((module) => wanted && withAct(() => start(module)), fail)
  }
  attempt()
  return () => {
    wanted = false
    stopWaiting?.()
  }
}
