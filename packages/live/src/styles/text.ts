/** What the formatted text needs on top of the preview's rules, which it shares. */
export const text = /* CSS */ `
  /* CodeMirror measures padding, and not margins. Blank lines are the gaps between blocks. */
  .md-live .md-live-box {
    margin: 0 !important;
  }
  .md-live-box:is(h1, h2, h3, h4, h5, h6) {
    padding-top: 0.3em;
  }
  .md-live-bullets {
    padding-inline-start: calc(1.6 * var(--_unit));
  }
  .md-live-numbers {
    padding-inline-start: calc(1.9 * var(--_unit));
  }
  .md-live-footnote {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .md-live-note {
    color: var(--_accent);
    font-weight: 650;
  }

  .md-live-mark,
  .md-live-hang {
    color: var(--_muted);
    font-style: normal;
    font-weight: 400;
  }
  .md-live-address,
  .md-live-source,
  .md-live-pipes {
    color: var(--_muted);
    font-family: var(--_mono);
    font-size: 0.8em;
    font-variant-ligatures: none;
  }
  span:is(.md-live-address, .md-live-source) {
    line-height: 1;
  }
  .md-live .cm-content a:not([href]) {
    color: var(--_accent);
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 45%, transparent);
    text-underline-offset: 0.18em;
  }

  /* A bullet and the marks that it stands for take the same room, in the margin. */
  .md-live-hang {
    display: inline-block;
    min-width: calc(var(--_hang) * var(--_unit));
    margin-inline-start: calc(-1 * var(--_hang) * var(--_unit));
    font-family: var(--_sans);
    font-size: var(--_unit);
    line-height: 1;
    text-align: end;
    white-space: pre;
  }
  .md-live-bullet {
    font-variant-numeric: tabular-nums;
  }
  .md-live .md-live-task > input {
    margin-inline-end: 0.45em;
  }
  .md-live .md-live-bare > input {
    margin-inline: -1.45em 0.5em;
  }

  .md-live .cm-editor .md-live-thin {
    height: 0.6rem;
    font-size: 0.6rem;
    line-height: 1;
  }
  .md-live-rule {
    background: linear-gradient(var(--_border) 0 0) center / 100% 1px no-repeat;
  }
  .md-live-rule > .md-live-mark {
    padding-inline-end: 0.5em;
    background: var(--_bg);
  }
  .md-live-title {
    color: var(--_tone);
    font-weight: 650;
  }
  .md-live .md-live-title .md-glyph {
    display: inline;
    margin-inline-end: 0.45em;
    vertical-align: -0.14em;
  }

  .md-live-box.md-code {
    padding: 0.15em 1.15em;
    overflow: visible;
    color: var(--_text);
    font: 0.875em / 1.6 var(--_mono);
    font-variant-ligatures: none;
  }
  .md-live-box.md-live-padded {
    padding-block: 0.85em;
  }
  .md-live-fence {
    color: var(--_muted);
    font-size: 0.85em;
  }
  /* Prism's class names are common words, and frameworks style them too. */
  .md-live-box.md-code .token {
    display: inline;
    margin: 0;
    padding: 0;
    border: 0;
    font-size: inherit;
  }
  .md-live-held {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .md-live .md-live-enclosure {
    border-radius: var(--_radius);
    outline: 1px dashed var(--_border);
    outline-offset: 0.3em;
  }
  .md-live-drawing,
  .md-live-drawing > span {
    display: inline-block;
    max-width: 100%;
    white-space: normal;
  }
  .md-live-drawing {
    cursor: default;
  }
  .md-diagnostic > .md-live-drawing {
    outline: 1.5px dashed var(--_severity);
  }
  .md-match > .md-live-drawing {
    outline: 2px solid var(--md-match, #f5b400);
  }
  /* Just under the line's width, which leaves room for the caret's anchors beside it. */
  .md-live-wide {
    width: calc(100% - 1px);
    vertical-align: top;
  }
  .md-live-wide > span {
    display: block;
  }
  .md-live .md-live-drawing .md-preview {
    background: none;
    color: inherit;
    font-size: inherit;
    line-height: inherit;
  }
  .md-live-drawing .md-math:not([data-display]) {
    margin-inline: 0;
    padding-inline: 0.05em;
    overflow: hidden;
  }
  /* Until it is drawn, or if it is drawn as nothing. */
  .md-live-drawing > span:is(:empty, :has(> :empty))::before {
    content: attr(data-md-source);
    color: var(--_muted);
    font: 0.8em var(--_mono);
    white-space: pre-wrap;
  }
  .md-live .cm-editor .md-live-backed {
    display: flow-root;
  }
  .md-live-backed > .md-live-drawing {
    float: left;
    width: 100%;
    margin-right: -100%;
    opacity: 0.55;
  }
  .md-live-backed > .md-live-mark {
    position: relative;
    padding: 0.3em 0.4em;
    border-radius: min(0.35em, var(--_radius));
    background: var(--_bg);
    color: var(--_text);
    font: 0.8em / 1 var(--_mono);
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }

  /* One that is too wide scrolls the view, which follows the caret and can be reached by keyboard. */
  .md-live-table {
    min-width: min-content;
    max-width: min(100%, var(--_width));
    font-size: 0.94em;
    font-variant-numeric: tabular-nums;
  }
  .md-live .cm-editor .md-live-row {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: var(--_columns);
    min-width: min-content;
    border-bottom: 1px solid var(--_border);
  }
  /* Any box here would take a column, and mislead CodeMirror about where a click is. */
  .md-live .cm-content .md-live-row > :not(.md-live-cell) {
    display: none;
  }
  .md-live-header {
    background: var(--_surface);
    font-weight: 650;
  }
  .md-live-cell {
    min-height: 1.65em;
    padding: 0.45em 0.9em;
    box-sizing: content-box;
  }
  .md-live-cell + .md-live-cell {
    box-shadow: -1px 0 color-mix(in srgb, var(--_border) 55%, transparent);
  }
  .md-live-cell[data-md-align='left'] {
    text-align: left;
  }
  .md-live-cell[data-md-align='center'] {
    text-align: center;
  }
  .md-live-cell[data-md-align='right'] {
    text-align: right;
  }
  /* Past the last column, which the preview leaves out. */
  .md-live-cell[data-md-align='surplus'] {
    color: var(--_muted);
    text-decoration: line-through;
  }
  .md-live .cm-editor .md-live-pipes {
    padding: 0.56em 1.1em;
    border-bottom: 1px solid var(--_border);
    line-height: calc(1.65 / 0.8);
  }
  .md-live-break {
    white-space: pre;
  }

  /* The steps by which a line makes room for its markers, so as not to need another row. */
  [data-md-squeeze]:not([data-md-squeeze='0']) .md-live-address {
    display: inline-block;
    max-width: 24ch;
    overflow: hidden;
    line-height: 1.3;
    vertical-align: -0.3em;
    white-space: pre;
    mask-image: linear-gradient(to right, #000 calc(100% - 1.5ch), #0004);
  }
  [data-md-squeeze='2'][data-md-squeeze] .md-live-address {
    max-width: 7ch;
  }
  [data-md-squeeze='3'][data-md-squeeze] .md-live-address,
  [data-md-squeeze='4'][data-md-squeeze] .md-live-address {
    max-width: 4ch;
  }
  [data-md-squeeze='3'] {
    letter-spacing: -0.015em;
  }
  [data-md-squeeze='4'] {
    letter-spacing: -0.035em;
    word-spacing: -0.04em;
  }
  [data-md-squeeze='4'] .md-live-mark {
    font-size: 0.7em;
  }
  [data-md-squeeze='5'] .md-live-mark {
    font-size: 0;
  }
`
