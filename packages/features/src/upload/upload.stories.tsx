import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput } from 'mdinput'
import type { Uploader } from './types'

/** Stands in for a server, and takes three seconds over each file. */
const pretendToStore: Uploader = async (file, { signal, onProgress }) => {
  for (let step = 1; step <= 20; step++) {
    await new Promise((resolve) => setTimeout(resolve, 150))
    signal.throwIfAborted()
    onProgress(step / 20)
  }
  return { url: `/files/${file.name}` }
}

const meta = {
  title: 'MdInput/Upload',
  component: MdInput,
  args: {
    'aria-label': 'Report',
    placeholder: 'Paste or drop a file, or use the paper clip',
    onUpload: pretendToStore,
  },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

const pasteFile: Story['play'] = ({ canvas }) => {
  const clipboardData = new DataTransfer()
  clipboardData.items.add(new File(['day,mm'], 'rainfall.csv', { type: 'text/csv' }))
  canvas
    .getByRole('textbox')
    .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
}

export const Ready: Story = {}

export const InProgress: Story = { play: pasteFile }

export const Failing: Story = {
  args: { onUpload: () => Promise.reject(new Error('The server is busy.')) },
  play: pasteFile,
}

export const SmallImagesOnly: Story = {
  args: { accept: 'image/*', maxFileSize: 500_000 },
  play: pasteFile,
}
