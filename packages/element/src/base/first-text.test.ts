import { expect, test } from 'vitest'
import { dedent } from './first-text'

test.each([
  ['\n    # a\n\n    - b\n      - c\n  ', '# a\n\n- b\n  - c'],
  ['\n\t\ta  \n\t\t\tb\n\t', 'a  \n\tb'],
  ['\n      code\n  text\n', '    code\ntext'],
  ['\n  a\n \n  b', 'a\n\nb'],
  ['\n  a\n\tb\n', '  a\n\tb'],
  ['one line', 'one line'],
  ['- a\n  - b\n', '- a\n  - b\n'],
  ['# a\n    text\n    more\n  ', '# a\ntext\nmore'],
])('%j is %j', (written, text) => expect(dedent(written)).toBe(text))
