import { MdInput, type CompletionProvider } from 'mdinput'
import { jsonProblems } from '../json-problems'

const tables = new Map([
  ['gauges', ['id', 'name', 'garden', 'installed']],
  ['readings', ['gauge_id', 'day', 'millimetres']],
])

const columns: CompletionProvider = {
  trigger: '.',
  complete({ query, state: { value, selectionEnd } }) {
    const dot = selectionEnd - query.length - 1
    const table = /\w*$/.exec(value.slice(Math.max(0, dot - 64), dot))![0]
    const names = tables.get(table) ?? []
    return names.filter((name) => name.startsWith(query)).map((label) => ({ label, detail: table }))
  },
}

const settings = `{
  "gauge": "North bed",
  "alerts": [{ "over": 20, "notify": true }]
  "unit": "mm"
}`

const query = `-- The wettest gauges
SELECT gauges.name, sum(readings.millimetres)
FROM gauges JOIN readings ON readings.gauge_id = gauges.id
GROUP BY gauges`

export function CodeFields() {
  return (
    <div className="stack">
      <label htmlFor="settings">Settings</label>
      <MdInput
        id="settings"
        language="json"
        defaultValue={settings}
        diagnostics={[jsonProblems]}
        diagnosticsDelay={150}
        lineNumbers
        currentLine
        autoPair
      />
      <label htmlFor="query">Query</label>
      <MdInput id="query" language="sql" defaultValue={query} completions={[columns]} currentLine />
    </div>
  )
}
