/** Each has a page in subjects/. A slow one takes fewer turns, and skips 1 MB unless it `triesHuge`. */
export const SUBJECTS = {
  textarea: { title: 'Bare textarea' },
  mdinput: { title: 'MdInput' },
  'mdinput-assisted': { title: 'MdInput with extras' },
  'mdinput-bound': { title: 'MdInput with keys for its block commands' },
  mdlive: { title: 'MdLive' },
  'mdinput-shared': { title: 'MdInput' },
  'mdlive-shared': { title: 'MdLive' },
  codemirror: { title: 'CodeMirror 6' },
  'prism-code-editor': { title: 'prism-code-editor', slow: true, triesHuge: true },
  overtype: { title: 'overtype', slow: true },
  'react-simple-code-editor': { title: 'react-simple-code-editor', slow: true },
  'react-md-editor': { title: '@uiw/react-md-editor', slow: true },
  mdeditor: { title: 'MdEditor, split' },
  'react-markdown-split': { title: 'textarea and react-markdown', slow: true },
  bytemd: { title: 'ByteMD, split', slow: true },
  mdpreview: { title: 'MdPreview' },
  'mdpreview-plain': { title: 'MdPreview, no colours' },
  'mdpreview-streaming': { title: 'MdPreview, streaming' },
  streamdown: { title: 'Streamdown' },
  'react-markdown': { title: 'react-markdown', skipsHuge: true },
}

export const FIELDS = [
  'textarea',
  'mdinput',
  'mdinput-assisted',
  'codemirror',
  'prism-code-editor',
  'overtype',
  'react-simple-code-editor',
  'react-md-editor',
]
