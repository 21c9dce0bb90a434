export * from './public'
