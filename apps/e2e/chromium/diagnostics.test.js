import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()

test.each(['light', 'dark'])(
  'axe finds nothing in messages of each severity: %s',
  async (theme) => {
    await page.openField('a c‸at', { theme })
    await page.evaluate(() =>
      window.editor.setDiagnostics(
        ['error', 'warning', 'info'].map((severity) => ({
          from: 2,
          to: 5,
          severity,
          message: 'Dog',
        })),
      ),
    )
    await page.waitFor(() => document.querySelectorAll('.md-note').length === 3)
    expect(await axeViolations(page, 'main')).toEqual([])
  },
)
