import type { Labels } from '@mdinput/ui'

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

export type DiagnosticOptions = {
  diagnostics?: readonly DiagnosticProvider[]
  /** How long typing has to pause before the providers are asked, in milliseconds. Default 400. */
  diagnosticsDelay?: number
}

export type DiagnosticMembers = {
  /** Marks problems in the current text, in place of those from the last call. */
  setDiagnostics: (diagnostics: readonly Diagnostic[]) => void
}

/** What `setDiagnostics` was last given, and about which text. It waits here while the rest loads. */
export type Given = { last?: { list: readonly Diagnostic[]; text: string }; onChange?: () => void }
