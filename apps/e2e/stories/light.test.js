import { testStories } from '../rig/test-stories.js'

await testStories('light')
