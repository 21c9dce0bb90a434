/** Stores a file. `onProgress` takes a fraction from 0 to 1. A rejection's message is shown. */
export type Uploader = (
  file: File,
  context: { signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<{ url: string; alt?: string }>

export type Upload = {
  id: number
  file: File
  status: 'pending' | 'failed'
  /** From 0 to 1, once the uploader has reported any. */
  progress?: number
  error?: string
  /** Aborts a pending upload, or dismisses a failed one. */
  cancel: () => void
  /** There only if another try could succeed. */
  retry?: () => void
}
