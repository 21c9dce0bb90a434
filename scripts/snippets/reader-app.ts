// What a snippet may take from the reader's app without declaring it. It must import our own API.
// This is no .d.ts file, because there a broken import would turn into `any` unseen.
import type { MdInputEditor } from 'mdinput'

declare global {
  const text: string
  const setText: (text: string) => void
  const savePost: (body: FormDataEntryValue | null) => Promise<void>
  const author: { role: string }

  const editor: MdInputEditor
}
