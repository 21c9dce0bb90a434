// `#micromark` is this file wherever size does not matter, and browser.ts in a page.
import type { Lazy } from '@mdinput/dom'
import { parseWithMicromark } from './micromark'

const module = { parseWithMicromark }

export const fallback: Lazy<typeof module> = { module, load: async () => module }
