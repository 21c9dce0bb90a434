import js from '@eslint/js'
import compat from 'eslint-plugin-compat'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'
import { floors } from './scripts/lint/floors.mjs'

export default ts.config(
  {
    ignores: [
      '**/dist',
      '**/generated',
      '**/storybook-static',
      '**/test-results',
      '**/.next',
      '**/.turbo',
    ],
  },
  // ESLint skips this ending unless it is named.
  { files: ['**/*.jsx'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.stories.tsx', '**/testing/**'],
    plugins: { compat },
    settings: { lintAllEsApis: true },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'compat/compat': 'error',
      'floors/down': 'error',
      'floors/no-cycle': 'error',
    },
  },
  { files: ['packages/**'], plugins: { floors }, rules: { 'floors/no-apps': 'error' } },
  {
    files: ['packages/{core,field}/src/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
)
