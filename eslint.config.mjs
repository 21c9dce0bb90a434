import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports point one way: each package names the siblings that it may use. */
const layer = (name, siblings, banned = []) => ({
  files: [`packages/${name}/src/**`],
  ignores: ['**/*.stories.tsx', '**/*.test.*'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(@mdinput/(?!(${siblings.join('|')})$)|mdinput($|/)|(\\.\\./)+(core|highlight|react|preview|editor)/src)`,
            message: `${name} may import only: ${siblings.join(', ') || 'itself'}.`,
          },
          {
            regex: '\\.css$',
            message: 'JavaScript never imports CSS: add it to packages/styles.css.',
          },
          ...banned.map((regex) => ({ regex, message: `${name} runs without React.` })),
        ],
      },
    ],
  },
})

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
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['packages/core/src/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  layer('core', [], ['^react']),
  layer('highlight', [], ['^react']),
  layer('react', ['core', 'highlight']),
  layer('preview', ['core', 'highlight']),
  layer('editor', ['core', 'react', 'preview']),
)
