import type { ComponentType } from 'react'
import { Chat } from './examples/chat'
import chatSource from './examples/chat.tsx?raw'
import { CodeFields } from './examples/code-fields'
import codeFieldsSource from './examples/code-fields.tsx?raw'
import { CommentBox } from './examples/comment-box'
import commentBoxSource from './examples/comment-box.tsx?raw'
import { Diagnostics } from './examples/diagnostics'
import diagnosticsSource from './examples/diagnostics.tsx?raw'
import { Dialog } from './examples/dialog'
import dialogSource from './examples/dialog.tsx?raw'
import { DocumentEditor } from './examples/document-editor'
import documentEditorSource from './examples/document-editor.tsx?raw'
import { Find } from './examples/find'
import findSource from './examples/find.tsx?raw'
import { LiveDocument } from './examples/live-document'
import liveDocumentSource from './examples/live-document.tsx?raw'
import { OwnMarkup } from './examples/own-markup'
import ownMarkupSource from './examples/own-markup.tsx?raw'
import { SmartPaste } from './examples/smart-paste'
import smartPasteSource from './examples/smart-paste.tsx?raw'
import { Suggestions } from './examples/suggestions'
import suggestionsSource from './examples/suggestions.tsx?raw'
import { Theming } from './examples/theming'
import themingSource from './examples/theming.tsx?raw'
import { Together } from './examples/together'
import togetherSource from './examples/together.tsx?raw'
import { Uploads } from './examples/uploads'
import uploadsSource from './examples/uploads.tsx?raw'
import { Wiki } from './examples/wiki'
import wikiSource from './examples/wiki.tsx?raw'
import jsonProblemsSource from './json-problems.ts?raw'
import mentionsSource from './mentions.ts?raw'
import sharedDocumentSource from './use-shared-document.ts?raw'
import postsSource from './posts.ts?raw'
import quoteButtonSource from './quote-button.tsx?raw'
import uploadToSource from './upload-to.ts?raw'
import assistantSource from './wiki/assistant.ts?raw'
import wikiSyntaxSource from './wiki/syntax.tsx?raw'
import threadsSource from './wiki/threads.tsx?raw'
import useNotesSource from './wiki/use-notes.ts?raw'

export type Page = {
  id: string
  name: string
  title: string
  summary: string
  Example: ComponentType
  sources: Record<string, string>
}

export const pages: [Page, ...Page[]] = [
  {
    id: 'editor',
    name: 'Editor',
    title: 'The editor',
    summary: 'Text and preview side by side, with every plugin on.',
    Example: DocumentEditor,
    sources: { 'document-editor.tsx': documentEditorSource },
  },
  {
    id: 'live',
    name: 'Live',
    title: 'The formatted text',
    summary: 'Markers show only at the caret, and the Markdown stays byte for byte.',
    Example: LiveDocument,
    sources: { 'live-document.tsx': liveDocumentSource },
  },
  {
    id: 'wiki',
    name: 'Wiki',
    title: 'A team wiki',
    summary: 'Linked notes with drafts, comments, folding and a scripted assistant.',
    Example: Wiki,
    sources: {
      'wiki.tsx': wikiSource,
      'use-notes.ts': useNotesSource,
      'syntax.tsx': wikiSyntaxSource,
      'threads.tsx': threadsSource,
      'assistant.ts': assistantSource,
    },
  },
  {
    id: 'together',
    name: 'Together',
    title: 'Collaboration',
    summary:
      'Each side has a connection of its own to this dev server. Take one offline, write in both, and bring it back.',
    Example: Together,
    sources: { 'together.tsx': togetherSource, 'use-shared-document.ts': sharedDocumentSource },
  },
  {
    id: 'comments',
    name: 'Comments',
    title: 'A comment box',
    summary:
      'Tabs, mentions, emoji and uploads, on a real textarea. Type @, or paste a screenshot.',
    Example: CommentBox,
    sources: {
      'comment-box.tsx': commentBoxSource,
      'posts.ts': postsSource,
      'quote-button.tsx': quoteButtonSource,
      'mentions.ts': mentionsSource,
    },
  },
  {
    id: 'chat',
    name: 'Chat',
    title: 'A chat composer',
    summary:
      'Enter sends, and Shift+Enter begins a line. Send a message, and a stock reply streams in with no stray markers.',
    Example: Chat,
    sources: {
      'chat.tsx': chatSource,
      'posts.ts': postsSource,
      'quote-button.tsx': quoteButtonSource,
    },
  },
  {
    id: 'code',
    name: 'Code',
    title: 'Code fields',
    summary:
      'The same field in another language. Break the JSON, or type a dot after a table’s name.',
    Example: CodeFields,
    sources: { 'code-fields.tsx': codeFieldsSource, 'json-problems.ts': jsonProblemsSource },
  },
  {
    id: 'dialog',
    name: 'Dialog',
    title: 'In a dialog',
    summary: 'Lists and menus reach past its edge, and Escape closes only the innermost thing.',
    Example: Dialog,
    sources: { 'dialog.tsx': dialogSource },
  },
  {
    id: 'theming',
    name: 'Theming',
    title: 'Theming',
    summary: 'With no theme, the field follows whatever is around it. A few variables do the rest.',
    Example: Theming,
    sources: { 'theming.tsx': themingSource },
  },
  {
    id: 'hook',
    name: 'Hook',
    title: 'Your own markup',
    summary:
      'The hook brings commands, list editing and undo to any textarea. None of the styles here are the library’s.',
    Example: OwnMarkup,
    sources: { 'own-markup.tsx': ownMarkupSource },
  },
  {
    id: 'upload',
    name: 'Upload',
    title: 'Uploads',
    summary:
      'Paste, drop or pick files. They go to this dev server, which keeps them in memory. Spoil the network to cancel or retry one.',
    Example: Uploads,
    sources: { 'uploads.tsx': uploadsSource, 'upload-to.ts': uploadToSource },
  },
  {
    id: 'paste',
    name: 'Paste',
    title: 'Smart paste',
    summary:
      'Rich text becomes Markdown, cells become a table, and a URL pasted over words makes a link.',
    Example: SmartPaste,
    sources: { 'smart-paste.tsx': smartPasteSource },
  },
  {
    id: 'suggestions',
    name: 'Suggestions',
    title: 'Suggestions',
    summary:
      'Type @ for a team, a colon for emoji, a slash for commands, or a letter after an opening fence for languages.',
    Example: Suggestions,
    sources: { 'suggestions.tsx': suggestionsSource, 'mentions.ts': mentionsSource },
  },
  {
    id: 'diagnostics',
    name: 'Diagnostics',
    title: 'Diagnostics',
    summary: 'Point at an underline, or press F8 to go to the next one. Fix it, and it goes.',
    Example: Diagnostics,
    sources: { 'diagnostics.tsx': diagnosticsSource },
  },
  {
    id: 'find',
    name: 'Find',
    title: 'Find and replace',
    summary:
      'Press the magnifier or the usual shortcut, and look for “rain”. Replacing every match is one undo step.',
    Example: Find,
    sources: { 'find.tsx': findSource },
  },
]

const group = (name: string, ...ids: string[]) => ({
  name,
  pages: ids.map((id) => pages.find((page) => page.id === id)!),
})

/** The navigation shows these, and the pages of the one that is open. */
export const groups = [
  group('Documents', 'editor', 'live', 'wiki', 'together'),
  group('Messages', 'comments', 'chat', 'dialog'),
  group('Features', 'upload', 'paste', 'suggestions', 'diagnostics', 'find'),
  group('Custom', 'code', 'theming', 'hook'),
]
