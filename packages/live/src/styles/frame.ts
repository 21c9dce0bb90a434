/** The box, the view within it, and the pop-ups. */
export const frame = /* CSS */ `
  .md-live > .md-editor-head {
    flex-wrap: nowrap;
  }
  .md-live > .md-editor-head > .md-live-toggle {
    flex: none;
    margin-inline: auto 6px;
  }
  .md-live-toggle {
    --_button: 30px;
    color: var(--_muted);
  }

  /* Validation needs a control that can take the focus. */
  [data-md-view='live'] .md-pane-write {
    position: absolute;
    inset: 0;
    opacity: 0;
    pointer-events: none;
  }
  [data-md-view='live'] .md-textarea:not(:invalid) {
    display: none;
  }

  .md-live-pane {
    --_unit: var(--md-preview-font-size, 15px);
    --_pad: var(--md-padding, 14px);
    --_row: calc(var(--_unit) * 1.65);
    /* It grows as far as its rows allow, and further only to fill a field that is taller. */
    min-height: 100%;
    max-height: calc(var(--_most) * var(--_row) + 2 * var(--_pad));
  }
  .md-live-pane,
  .md-live-view,
  .md-live-view > .cm-editor {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
  }
  .md-live-view,
  .md-live-view > .cm-editor {
    min-height: 0;
  }

  /* A strut, as a least height would keep the text from fitting a field that is lower. */
  .md-live .cm-scroller::after {
    content: '';
    height: calc(var(--_least) * var(--_row) + 2 * var(--_pad));
    max-height: 100%;
  }

  /* These repeat what CodeMirror needs of its own styles, which a policy may block. */
  .md-live .md-live-view > .cm-editor {
    position: relative;
    outline: 0;
  }
  .md-live .cm-editor .cm-scroller {
    position: relative;
    z-index: 0;
    display: flex;
    flex: 1 1 auto;
    align-items: flex-start;
    height: auto;
    overflow: auto;
    overflow-anchor: none;
    outline: 0;
    font: inherit;
    scrollbar-color: var(--_border) transparent;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    scroll-behavior: auto;
  }
  .md-live .cm-editor .cm-content {
    flex: 1 1 0;
    box-sizing: border-box;
    min-width: 0;
    min-height: 100%;
    padding: var(--_pad) max(var(--_pad) + 10px, (100% - var(--md-live-width, 100%)) / 2);
    outline: 0;
    background: none;
    color: var(--_text);
    caret-color: var(--_text);
    font-size: var(--_unit);
    contain: none;
    white-space: break-spaces;
    overflow-wrap: anywhere;
  }
  .md-live .cm-editor .cm-line {
    box-sizing: border-box;
    padding: 0;
  }
  .md-live .cm-content[aria-disabled] {
    opacity: 0.6;
    cursor: not-allowed;
  }
  .md-live .cm-content .cm-widgetBuffer {
    display: inline;
    width: 0;
    height: 1em;
    margin: 0;
    vertical-align: text-top;
  }
  .md-live .cm-editor .cm-placeholder {
    display: inline-block;
    color: var(--_muted);
    vertical-align: top;
  }
  .md-live .cm-announced {
    position: fixed;
    top: -10000px;
  }
  .md-live .cm-layer,
  .md-live .cm-layer > *,
  .md-live .cm-dropCursor {
    position: absolute;
    pointer-events: none;
  }
  .md-live .cm-layer {
    top: 0;
    left: 0;
  }
  .md-live .cm-editor :is(.md-live-caret, .cm-dropCursor) {
    border-left: 1px solid var(--_text);
  }
  [data-md-files] .cm-dropCursor {
    display: none;
  }
  .md-live-selection {
    background: color-mix(in srgb, var(--_accent) 25%, transparent);
  }
  .md-live .cm-editor .cm-activeLine {
    background-color: transparent;
  }

  .md-live .cm-editor.cm-focused .cm-activeLine {
    background-color: var(--_current-line);
  }

  .md-live .cm-editor .cm-gutters {
    display: flex;
    border: 0;
    background: none;
    color: var(--_muted);
    font: 12px / 14px var(--_mono);
  }
  /* In a line that is too thin for it, a number wraps out of sight. */
  .md-live .cm-gutterElement::before {
    content: '';
    width: 100%;
    height: 4px;
  }
  .md-live .cm-editor .cm-gutterElement {
    display: flex;
    flex-flow: column wrap;
    column-gap: var(--_pad);
    box-sizing: border-box;
    padding-inline: var(--_pad) 0;
    overflow: hidden;
    text-align: end;
  }

  .md-popup.md-live-popup {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 3px;
    color: var(--_muted);
  }
  /* It fits in the blank line above its table. */
  .md-popup.md-live-popup[role='toolbar'] {
    --_button: 24px;
    padding: 1px 2px;
    border-radius: min(8px, var(--_radius));
  }
  .md-live-popup .md-live-target {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    gap: 5px;
    min-width: 0;
    max-width: 260px;
    min-height: 30px;
    padding-inline: 8px;
    border-radius: min(7px, var(--_radius));
    text-decoration: none;
  }
  .md-live-popup a.md-live-target {
    color: var(--_accent);
  }
  .md-live-popup a:hover {
    background: var(--_hover);
  }
  .md-live-target > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .md-live-target > .md-icon {
    width: 15px;
  }
  .md-live-popup input {
    all: unset;
    box-sizing: border-box;
    width: 260px;
    height: 30px;
    margin-inline-end: 3px;
    padding-inline: 8px;
    border-radius: min(7px, var(--_radius));
    color: var(--_text);
  }
  .md-live-popup :is(a:focus-visible, input:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  @media (pointer: coarse), (max-width: 480px) {
    /* iOS zooms in on a focused field whose text is under 16px. */
    .md-live-pane {
      --_unit: max(16px, var(--md-preview-font-size, 16px));
    }
    .md-live .cm-editor .cm-content {
      padding-inline: max(var(--_pad), (100% - var(--md-live-width, 100%)) / 2);
    }
    .md-live-toggle {
      --_button: 44px;
    }
    .md-popup.md-live-popup[role] {
      --_button: 34px;
    }
    .md-live-popup input {
      font-size: 16px;
    }
  }
`
