import type { Labels } from '../labels'

export type Severity = 'error' | 'warning' | 'info'

export type Diagnostic = {
  /** Offsets into the text, counted as `selectionStart` is. */
  from: number
  to: number
  /** `error` if not given. */
  severity?: Severity
  message: string
}

export type DiagnosticProvider = (
  text: string,
  /** `signal` is aborted once the text has changed. `labels` are the field's own. */
  request: { signal: AbortSignal; labels: Labels | undefined },
) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>
