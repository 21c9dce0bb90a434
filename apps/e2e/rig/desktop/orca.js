import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { whenReady } from './desktop.js'

export const ORCA_SETTINGS = { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' }

const FILES = {
  // Speech goes nowhere. The tests read it from Orca's log.
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  '.libao': 'default_driver=null\n',
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
  // It would read each page aloud as it loads, and each key as it is pressed.
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { sayAllOnLoad: false, pageSummaryOnLoad: false, enableKeyEcho: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
}

/** Starts Orca. Gives a function that returns what it has spoken since the last call. */
export async function startOrca({ home, start, run }) {
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true })
    writeFileSync(join(home, name), content)
  }
  const launcher = ['--launch-immediately', '--a11y=1', '--screen-reader=1']
  await start('/usr/libexec/at-spi-bus-launcher', launcher)
  await whenReady(() =>
    run(
      'dbus-send',
      '--print-reply',
      '--dest=org.a11y.Bus',
      '/org/a11y/bus',
      'org.a11y.Bus.GetAddress',
    ),
  )
  await start('speech-dispatcher', ['--run-single', '--timeout', '0'])
  const log = join(home, 'orca.log')
  await start('orca', ['--debug-file', log])
  let read = 0
  const take = () => {
    const all = readFileSync(log)
    const end = all.lastIndexOf('\n') + 1
    const lines = String(all.subarray(read, end))
    read = end
    const spoken = lines.matchAll(/SPEECH OUTPUT: '([^]*?)'(?: voice=\w+)? ?(?:\[?\{|None|$)/gm)
    return [...spoken].map(([, text]) => text.trim())
  }
  await whenReady(() => {
    if (!take().some((text) => text.includes('Screen reader on')))
      throw new Error('Orca is silent. It does not start while this user has another one running.')
  })
  return take
}
