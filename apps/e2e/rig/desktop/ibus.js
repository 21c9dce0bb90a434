import { whenReady } from './desktop.js'

export const IBUS_SETTINGS = { GTK_IM_MODULE: 'ibus', XMODIFIERS: '@im=ibus' }

const PREFERENCES = [
  ['org.freedesktop.ibus.engine.hangul', 'initial-input-mode', 'hangul'],
  ['org.freedesktop.ibus.engine.anthy.common', 'input-mode', '0'],
  ['org.freedesktop.ibus.general', 'use-system-keyboard-layout', 'true'],
]

const LANGUAGES = {
  Korean: { engine: 'hangul', layout: 'us' },
  Japanese: { engine: 'anthy', layout: 'us' },
  Chinese: { engine: 'libpinyin', layout: 'us' },
  German: { engine: 'xkb:de::deu', layout: 'de' },
}

/** Starts ibus. Gives the function that switches to a language's input method and keyboard. */
export async function startIbus({ run, start }) {
  for (const preference of PREFERENCES) await run('gsettings', 'set', ...preference)
  await start('ibus-daemon', ['--panel=disable', '--emoji-extension=disable'])
  await whenReady(() => run('ibus', 'list-engine'))
  return async (language) => {
    const { engine, layout } = LANGUAGES[language]
    await whenReady(async () => {
      // It reports a failure where an engine names no layout, though it has switched.
      await run('ibus', 'engine', engine).catch(() => undefined)
      if ((await run('ibus', 'engine')) !== engine) throw new Error(`ibus has no ${engine}.`)
    })
    await run('setxkbmap', layout)
  }
}
