import { relative, resolve } from 'node:path'
import ts from 'typescript'
import { root } from '../source-aliases.mjs'

/** TypeScript spells paths with forward slashes, on Windows too. */
const pathTo = (path) => resolve(root, path).replaceAll('\\', '/')

const AMBIENT = ['reader-app.ts', 'styles.d.ts'].map((file) => pathTo(`scripts/snippets/${file}`))

// `mdinput` has no path here, so it resolves as a user's import does: by `exports`, to dist.
const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    checkJs: true,
    noUncheckedSideEffectImports: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    skipLibCheck: true,
    noEmit: true,
    types: [],
    // The libraries of host apps.
    paths: { '*': [pathTo('apps/e2e/node_modules/*')] },
    // The example of a browser test imports ../rig.
    rootDirs: ['.', 'apps/e2e'],
  },
  root,
)

/** Compiles each snippet as a module of its own, all in one program. Returns a line for each error. */
export function compile(snippets) {
  const files = new Map(
    snippets.map((each) => [pathTo(`${each.page}.${each.line}.${each.extension}`), each]),
  )
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => files.get(path)?.code ?? ts.sys.readFile(path)
  const checked = [...files.keys(), ...AMBIENT]
  const program = ts.createProgram(checked, options, host)

  function placeOf({ file, start }) {
    if (!file) return 'options'
    const { page, line } = files.get(file.fileName) ?? {
      page: relative(root, file.fileName),
      line: 1,
    }
    return `${page}:${line + file.getLineAndCharacterOfPosition(start).line}`
  }

  return [
    ...program.getOptionsDiagnostics(),
    ...checked
      .map((path) => program.getSourceFile(path))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]),
  ].map((error) => `${placeOf(error)}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`)
}
