import { MdInput, type DiagnosticProvider } from 'mdinput'
import { markdownLint } from 'mdinput/plugins/markdown-lint'

const weakWords: DiagnosticProvider = (text) =>
  [...text.matchAll(/\b(very|really|simply)\b/gi)].map(({ 0: word, index }) => ({
    from: index,
    to: index + word.length,
    severity: 'info',
    message: `The sentence is stronger without “${word}”.`,
  }))

const diagnostics = [markdownLint(), weakWords]

const draft = `# Release notes

### What changed

The counter is very accurate now. See [the guide][setup].

![](/rainfall.svg)

Report a fault [here]().
`

export function Diagnostics() {
  return (
    <MdInput
      aria-label="Release notes"
      defaultValue={draft}
      diagnostics={diagnostics}
      spellCheck={false}
      lineNumbers
    />
  )
}
