import { MdInput } from 'mdinput'
import { bold } from 'mdinput/core'
import { MdEditor } from 'mdinput/editor'
import { MdPreview, renderToHtml } from 'mdinput/preview'

export default async function Page() {
  const { left, selection, right } = bold({ left: 'a ', selection: 'cat', right: '' })
  const text = left + selection + right
  return (
    <main>
      <MdInput id="field" defaultValue={text} />
      <MdEditor defaultValue={text} />
      <div id="preview">
        <MdPreview value={text} />
      </div>
      <div id="html" dangerouslySetInnerHTML={{ __html: await renderToHtml(text) }} />
    </main>
  )
}
