/**
 * Stores a file. `onProgress` takes a fraction from 0 to 1. A rejection's message is shown.
 * It gives an address to link to, or the Markdown to write in place of a link.
 */
export type Uploader = (
  file: File,
  context: {
    /** Aborted by Cancel, unmounting, `resetHistory()`, and a reset of an uncontrolled field's form. */
    signal: AbortSignal
    /** Call it with a fraction from 0 to 1 to fill the progress bar. */
    onProgress: (fraction: number) => void
  },
) => Promise<
  | {
      /** The stored file's address. */
      url: string
      /** Replaces the file's name as the link's text. */
      alt?: string
      /** The text to write in place of a link. */
      markdown?: undefined
    }
  | {
      /** The text to write in place of a link. */
      markdown: string
      /** Not used beside `markdown`. */
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that code which reads a result's `url` as a string compiles
      url?: any
      /** Replaces the file's name as the link's text. */
      alt?: undefined
    }
>

/** An upload that is under way or has failed. */
export type Upload = {
  /** Unique within the field. */
  id: number
  /** The file that the writer gave. */
  file: File
  /** Whether it is under way or has failed. */
  status: 'pending' | 'failed'
  /** From 0 to 1, once the uploader has reported any. */
  progress?: number
  /** The message that the writer sees for a failure. */
  error?: string
  /** Aborts a pending upload, or dismisses a failed one. */
  cancel: () => void
  /** There only if another try could succeed. */
  retry?: () => void
}

export type UploadOptions = {
  /** Stores a pasted, dropped or picked file. It also adds an upload button to the toolbar. */
  onUpload?: Uploader
  /** The files that may be uploaded, written as for a file input: `image/*,.pdf`. */
  accept?: string
  /** The largest file that may be uploaded, in bytes. Your server must still check. */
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
