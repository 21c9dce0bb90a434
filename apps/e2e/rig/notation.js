export * from '../../../packages/core/src/testing/marked.js'
