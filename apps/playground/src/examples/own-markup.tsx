import { useMdInput } from 'mdinput'
import { bold, italic, taskList, wrap } from 'mdinput/core'

const formats = [
  ['bold', 'Bold', bold],
  ['italic', 'Italic', italic],
  ['taskList', 'Tasks', taskList],
] as const

const keyCap = wrap('<kbd>', '</kbd>')

export function OwnMarkup() {
  const editor = useMdInput({
    'aria-label': 'Note',
    defaultValue: 'Before the frost\n\n- [x] Drain the hose\n- [ ] Bring the **gauge** indoors',
  })
  const { line, column } = editor.cursor

  return (
    <div className="note">
      <textarea {...editor.textareaProps} rows={9} />
      {editor.accessories}
      <div className="note-buttons">
        {formats.map(([format, name, styler]) => (
          <button
            key={format}
            aria-pressed={editor.active.has(format)}
            onClick={() => editor.run(styler)}
          >
            {name}
          </button>
        ))}
        <button onClick={() => editor.run(keyCap)}>Key</button>
        <button disabled={!editor.canUndo} onClick={editor.undo}>
          Undo
        </button>
        <span>
          Line {line}, column {column}
        </span>
      </div>
    </div>
  )
}
