import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { installApp, likeWorkspace } from '../rig/consumer.js'

let app
beforeAll(async () => {
  app = await installApp('jest', {
    mdinput: inject('tarball'),
    jest: '30',
    'jest-environment-jsdom': '30',
    ...likeWorkspace('react', 'react-dom', '@testing-library/react', '@testing-library/dom'),
  })
})
afterAll(() => app?.remove())

test('a CommonJS Jest suite needs no transform and no module mapping', async () => {
  const { stdout, stderr } = await app.run('npx --no -- jest --env=jsdom --json'.split(' '))
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 })
  expect(stderr).not.toMatch(/console\.(error|warn)/)
})
