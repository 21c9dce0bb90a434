import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput, type EditorHandle, type Extension, type MdInputProps } from 'mdinput'
import { MdEditor } from 'mdinput/editor'
import { anchorAt, comments, type CommentThread } from 'mdinput/extensions/comments'
import { draft } from 'mdinput/extensions/draft'
import { folding } from 'mdinput/extensions/folding'
import { inlineCompletion } from 'mdinput/extensions/inline-completion'
import { proposals } from 'mdinput/extensions/proposals'
import { selectionToolbar } from 'mdinput/extensions/selection-toolbar'
import { MdLive } from 'mdinput/live'
import { useState, type ReactElement } from 'react'

const TEXT =
  '# Planting plan\n\nSow the peas early, and water them daily.\n\n- Beds\n  - North\n  - South\n'
const FIELDS = { MdInput, MdEditor, MdLive }

type Args = { field: keyof typeof FIELDS }

function Field({
  field,
  extension,
  ...props
}: Args & MdInputProps & { extension: Extension }): ReactElement {
  const Component = FIELDS[field] as typeof MdInput
  return <Component aria-label="Plan" defaultValue={TEXT} extensions={[extension]} {...props} />
}

export default {
  title: 'Ready-made extensions',
  args: { field: 'MdInput' },
  argTypes: { field: { control: 'inline-radio', options: Object.keys(FIELDS) } },
} satisfies Meta<Args>

/** Type something, and reload the page. */
export const Draft: StoryObj<Args & { key: string }> = {
  parameters: { propsOf: 'DraftOptions' },
  args: { key: 'story' },
  render: ({ field, key }) => <Field field={field} extension={draft({ key: key || 'story' })} />,
}

/** Type at the end of a line, and pause. A fixed text stands in for a model. */
export const InlineCompletion: StoryObj<Args & { completion: string; delay: number }> = {
  parameters: { propsOf: 'InlineCompletionOptions' },
  args: { completion: ' once the frost has gone', delay: 400 },
  render: ({ field, completion, delay }) => (
    <Field field={field} extension={inlineCompletion({ complete: () => completion, delay })} />
  ),
}

export const Proposals: StoryObj<Args & { rewrite: string }> = {
  parameters: { propsOf: 'Proposals' },
  args: { rewrite: 'Sow the beans late, and water them weekly.' },
  render({ field, rewrite }) {
    const extension = proposals()
    const propose = (editor: EditorHandle): unknown => extension.propose(editor, 17, 58, rewrite)
    return (
      <Field
        {...{ field, extension }}
        toolbar={[{ id: 'propose', label: 'Propose an edit', run: propose }]}
      />
    )
  },
}

function Commented({ field, note }: Args & { note: string }): ReactElement {
  const [threads, setThreads] = useState<CommentThread[]>([
    { id: 'first', anchor: anchorAt(TEXT, 25, 29) },
  ])
  const extension = comments({
    threads,
    renderThread: () => note,
    onCreate: (anchor) => setThreads([...threads, { id: String(threads.length), anchor }]),
  })
  return <Field {...{ field, extension }} />
}

export const Comments: StoryObj<Args & { note: string }> = {
  parameters: { propsOf: 'CommentsOptions' },
  args: { note: 'Which kind?' },
  render: (args) => <Commented {...args} />,
}

export const SelectionToolbar: StoryObj<Args & { items: string[] }> = {
  parameters: { propsOf: 'SelectionToolbarOptions' },
  args: { items: ['bold', 'italic', 'link'] },
  argTypes: {
    items: { control: 'inline-check', options: ['bold', 'italic', 'code', 'link', 'quote'] },
  },
  render: ({ field, items }) => <Field field={field} extension={selectionToolbar({ items })} />,
}

export const Folding: StoryObj<Args> = {
  args: { field: 'MdLive' },
  render: ({ field }) => <Field field={field} extension={folding()} />,
}
