import './chunks.js'
import 'mdinput/styles.css'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import Fixture from '#fixture'

const container = document.getElementById('root')
let root = createRoot(container)

/** What fixtures record in, such as `window.changes`. */
const records = Object.entries(window).filter(
  ([name, value]) => name !== 'pageErrors' && Array.isArray(value),
)

/** Makes the page as good as new for a test that changes nothing outside the fixture. */
window.resetFixture = () => {
  root.unmount()
  root = createRoot(container)
  for (const [name] of records) window[name].length = 0
  getSelection().removeAllRanges()
  scrollTo(0, 0)
}

window.renderFixture = (props) =>
  flushSync(() =>
    root.render(
      <StrictMode>
        <Fixture {...props} />
      </StrictMode>,
    ),
  )
