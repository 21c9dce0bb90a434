// Loaded with the first block of code that names a language.
export { colourCode, languageStatus, loadLanguage } from '@mdinput/highlight'
