/**
 * Stores a file. `onProgress` takes a fraction from 0 to 1. A rejection's message is shown.
 * It gives an address to link to, or the Markdown to write in place of a link.
 */
export type Uploader = (
  file: File,
  context: { signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<
  | { url: string; alt?: string; markdown?: undefined }
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that code which reads a result's `url` as a string compiles
  | { markdown: string; url?: any; alt?: undefined }
>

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

export type UploadOptions = {
  onUpload?: Uploader
  /** The files that may be uploaded, written as for a file input: `image/*,.pdf`. */
  accept?: string
  /** In bytes. */
  maxFileSize?: number
  /** Hears the number of uploads under way, so that a form can wait for them. */
  onPendingUploadsChange?: (count: number) => void
}

export type UploadMembers = {
  /** Sends files to `onUpload`, or with none given asks the writer to pick some. */
  upload: (files?: Iterable<File>) => void
  /** The uploads that are under way or have failed. */
  uploads: readonly Upload[]
}
