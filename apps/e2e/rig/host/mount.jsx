import './chunks.js'
import 'mdinput/styles.css'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import Fixture from '#fixture'

const root = createRoot(document.getElementById('root'))

window.renderFixture = (props) =>
  flushSync(() =>
    root.render(
      <StrictMode>
        <Fixture {...props} />
      </StrictMode>,
    ),
  )
