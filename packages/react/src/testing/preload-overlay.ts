import { loadPrism } from '@mdinput/highlight'
import { lazyOverlay } from '@mdinput/textarea'

// A test's first field then has its overlay at once, as every later field on a page does.
await Promise.all([lazyOverlay.load(), loadPrism()])
