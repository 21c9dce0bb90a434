import 'mdinput/styles.css'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import Fixture from '#fixture'
import { lazyOverlay } from '../../../../packages/textarea/src/overlay/lazy-overlay'

const root = createRoot(document.getElementById('root'))

// No test has to wait for the overlay to arrive. Its arrival is tested in packed/.
window.renderFixture = async (props) => {
  await lazyOverlay.load()
  flushSync(() =>
    root.render(
      <StrictMode>
        <Fixture {...props} />
      </StrictMode>,
    ),
  )
}
