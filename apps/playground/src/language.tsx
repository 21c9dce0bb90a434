import { de } from 'mdinput/locales/de'
import { en } from 'mdinput/locales/en'
import { es } from 'mdinput/locales/es'
import { fr } from 'mdinput/locales/fr'
import { ja } from 'mdinput/locales/ja'
import { pt } from 'mdinput/locales/pt'
import { zh } from 'mdinput/locales/zh'

export const locales = { en, es, de, fr, pt, ja, zh }

export type Language = keyof typeof locales

const names: Record<Language, string> = {
  en: 'English',
  es: 'Español',
  de: 'Deutsch',
  fr: 'Français',
  pt: 'Português',
  ja: '日本語',
  zh: '中文',
}

export function LanguageSelect(props: { value: Language; onChange: (value: Language) => void }) {
  return (
    <select
      className="button"
      aria-label="Language of the labels"
      value={props.value}
      onChange={({ target }) => props.onChange(target.value as Language)}
    >
      {Object.entries(names).map(([code, name]) => (
        <option key={code} value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  )
}
