/** A clipboard in the shape that a program writes, and the Markdown that it should paste as. */
export type Sample = { html: string; text: string; markdown: string }

const docsSpan = (text: string, look = ''): string =>
  `<span style="font-size:11pt;font-family:${/mono/.test(look) ? "'Roboto Mono',monospace" : 'Arial,sans-serif'};color:#000000;background-color:transparent;font-weight:${/bold/.test(look) ? 700 : 400};font-style:${/italic/.test(look) ? 'italic' : 'normal'};font-variant:normal;text-decoration:${/strike/.test(look) ? 'line-through' : /link/.test(look) ? 'underline' : 'none'};vertical-align:baseline;white-space:pre;white-space:pre-wrap;">${text}</span>`
const docsLine = (...spans: string[]): string =>
  `<p dir="ltr" style="line-height:1.38;margin-top:0pt;margin-bottom:0pt;">${spans.join('')}</p>`
const docsItem = (text: string, more = '', box = ''): string =>
  `<li dir="ltr" ${more} style="list-style-type:disc;font-size:11pt;font-weight:400;white-space:pre;" aria-level="1">${box}${docsLine(docsSpan(text))}</li>`
const docsTask = (text: string, done: boolean): string =>
  docsItem(
    text,
    `role="checkbox" aria-checked="${done}"`,
    '<img src="data:image/png;base64,iVBORw0KGgo=" width="17px" height="17px" alt="box" aria-roledescription="checkbox">',
  ).replaceAll('text-decoration:none', done ? 'text-decoration:line-through' : '$&')
const docs = (...blocks: string[]): string =>
  `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-5c1e07aa-7fff">${blocks.join('')}</b><br class="Apple-interchange-newline">`

const office = (program: string, body: string): string =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office">\r\n<head>\r\n<meta name=ProgId content=${program}>\r\n<!--[if gte mso 9]><xml><o:OfficeDocumentSettings><o:AllowPNG/></o:OfficeDocumentSettings></xml><![endif]-->\r\n<style>\r\n<!--\r\np.MsoNormal {margin:0cm; font-family:"Calibri",sans-serif;}\r\n-->\r\n</style>\r\n</head>\r\n<body lang=EN-GB style='tab-interval:36.0pt'>\r\n<!--StartFragment-->${body}<!--EndFragment-->\r\n</body>\r\n</html>`
const wordItem = (marker: string, text: string, level: number, list = 0): string =>
  `\r\n\r\n<p class=MsoListParagraphCxSpMiddle style='text-indent:-18.0pt;mso-list:l${list} level${level} lfo1'><![if !supportLists]><span\r\nstyle='font-family:${marker === 'o' ? '"Courier New"' : 'Symbol'}'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp;\r\n</span></span></span><![endif]>${text}<o:p></o:p></p>`

const PAGE =
  'style="color: rgb(31, 35, 40); font-family: -apple-system, Helvetica, sans-serif; font-style: normal; font-weight: 400; white-space: normal;"'

export const samples = {
  'a Google Docs sentence': {
    html: docs(docsSpan('Only '), docsSpan('these words ', 'bold'), docsSpan('are bold.')),
    text: 'Only these words are bold.',
    markdown: 'Only **these words** are bold.',
  },
  'a Google Docs page': {
    html: docs(
      `<h2 dir="ltr" style="line-height:1.38;">${docsSpan('Launch plan', 'bold')}</h2>`,
      docsLine(
        docsSpan('Run '),
        docsSpan('npm_start', 'mono'),
        docsSpan(', '),
        docsSpan('very ', 'bold'),
        docsSpan('gently', 'bold italic'),
        docsSpan(', '),
        docsSpan('today', 'strike'),
        docsSpan('. See '),
        `<a href="https://example.com/plan" style="text-decoration:none;">${docsSpan('the plan', 'link')}</a>`,
        docsSpan('.'),
      ),
      '<br>',
      `<ul style="margin-top:0;">${docsItem('Fruit')}<ul>${docsItem('Pears')}</ul>${docsItem('Bread')}</ul>`,
      '<br>',
      docsLine(docsSpan('Then:')),
      `<ul>${docsTask('Write', true)}${docsTask('Ship', false)}</ul>`,
    ),
    text: 'Launch plan\nRun npm_start, very gently, today. See the plan.\n\nFruit\nPears\nBread\n\nThen:\nWrite\nShip',
    markdown:
      '## Launch plan\n\nRun `npm_start`, **very _gently_**, ~~today~~. See [the plan](https://example.com/plan).\n\n- Fruit\n  - Pears\n- Bread\n\nThen:\n\n- [x] Write\n- [ ] Ship',
  },
  'a Google Docs table': {
    html: docs(
      `<div dir="ltr" align="left"><table style="border:none;"><colgroup><col width="90"><col width="90"></colgroup><tbody><tr><td>${docsLine(docsSpan('Step'))}</td><td>${docsLine(docsSpan('Notes'))}</td></tr><tr><td>${docsLine(docsSpan('One'))}</td><td>${docsLine(docsSpan('Mix'))}${docsLine(docsSpan('Bake'))}</td></tr></tbody></table></div>`,
    ),
    text: 'Step\nNotes\nOne\nMix\nBake',
    markdown: '| Step | Notes       |\n| ---- | ----------- |\n| One  | Mix<br>Bake |',
  },
  'unformatted paragraphs from Google Docs': {
    html: docs(docsLine(docsSpan('Is 2 * 3 six?')), docsLine(docsSpan('Ask snake_case.'))),
    text: 'Is 2 * 3 six?\nAsk snake_case.',
    markdown: 'Is 2 * 3 six?\n\nAsk snake_case.',
  },
  'Markdown that was kept in Google Docs': {
    html: docs(docsLine(docsSpan('- **a**')), docsLine(docsSpan('- b'))),
    text: '- **a**\n- b',
    markdown: '- **a**\n- b',
  },
  'a Word sentence': {
    html: office(
      'Word.Document',
      `<span style='font-size:11.0pt;font-family:"Calibri",sans-serif'>The <b\r\nstyle='mso-bidi-font-weight:normal'>quick</b> fox\r\nis un<i>believ</i>able.</span>`,
    ),
    text: 'The quick fox is unbelievable.',
    markdown: 'The **quick** fox is un*believ*able.',
  },
  'a Word page': {
    html: office(
      'Word.Document',
      `\r\n\r\n<h1><a name="_Toc1">Minutes</a><o:p></o:p></h1>\r\n\r\n<p class=MsoNormal>Water is H<sub>2</sub>O.<span style='mso-spacerun:yes'>&nbsp; </span>Agreed:<o:p></o:p></p>\r\n\r\n<p class=MsoNormal><o:p>&nbsp;</o:p></p>` +
        wordItem('·', 'Budget', 1) +
        wordItem('o', 'Travel', 2) +
        wordItem('·', 'e.g. hiring', 1) +
        `\r\n\r\n<p class=MsoNormal>Next<img width=20 src="file:///C:/Temp/clip_image002.png"><o:p></o:p></p>` +
        wordItem('3.', 'Call', 1, 1) +
        wordItem('4.', 'Write', 1, 1),
    ),
    text: 'Minutes\r\nWater is H2O.  Agreed:\r\n\r\n•\tBudget\r\no\tTravel\r\n•\te.g. hiring\r\nNext\r\n3.\tCall\r\n4.\tWrite\r\n',
    markdown:
      '# Minutes\n\nWater is H<sub>2</sub>O. Agreed:\n\n- Budget\n  - Travel\n- e.g. hiring\n\nNext\n\n3. Call\n4. Write',
  },
  'Excel cells': {
    html: office(
      'Excel.Sheet',
      `<table border=0 cellpadding=0 width=128 style='border-collapse:\r\n collapse'>\r\n <col width=64 span=2>\r\n <tr height=20>\r\n  <td height=20 class=xl65>Pipe</td>\r\n  <td class=xl65>Cost</td>\r\n </tr>\r\n <tr>\r\n  <td>a|b</td>\r\n  <td align=right>12</td>\r\n </tr>\r\n <tr>\r\n  <td>two<br>\r\n    lines</td>\r\n  <td></td>\r\n </tr>\r\n</table>`,
    ),
    text: 'Pipe\tCost\r\na|b\t12\r\n"two\nlines"\t\r\n',
    markdown:
      '| Pipe         | Cost |\n| ------------ | ---: |\n| a\\|b         |   12 |\n| two<br>lines |      |',
  },
  'Sheets cells in a monospace font': {
    html: `<google-sheets-html-origin><style type="text/css"><!--td {border: 1px solid #cccccc;}--></style><table cellspacing="0" dir="ltr" style="table-layout:fixed;font-size:10pt;font-family:Roboto Mono;width:0px" data-sheets-root="1"><colgroup><col width="100"/><col width="100"/></colgroup><tbody><tr style="height:21px;"><td style="font-weight:bold;">Name</td><td style="font-weight:bold;">Rule</td></tr><tr><td>Either</td><td>x | y</td></tr></tbody></table></google-sheets-html-origin>`,
    text: 'Name\tRule\nEither\tx | y',
    markdown: '| Name   | Rule   |\n| ------ | ------ |\n| Either | x \\| y |',
  },
  'one Sheets cell': {
    html: `<style type="text/css"><!--td {border: 1px solid #cccccc;}--></style><span style="font-size:10pt;font-family:Arial;" data-sheets-root="1">4 * 5</span>`,
    text: '4 * 5',
    markdown: '4 * 5',
  },
  'code from VS Code': {
    html: `<meta charset='utf-8'><div style="color: #cccccc;background-color: #1f1f1f;font-family: 'Fira Code';font-weight: normal;font-size: 12px;line-height: 18px;white-space: pre;"><div><span style="color: #569cd6;font-weight: bold;">if</span><span> (a_b </span><span>*</span><span> c[0]) {</span></div><div><span>&nbsp; &nbsp; </span><span style="font-style: italic;">// &lt;b&gt;</span></div><div><span>}</span></div></div>`,
    text: 'if (a_b * c[0]) {\n\t// <b>\n}',
    markdown: '```\nif (a_b * c[0]) {\n\t// <b>\n}\n```',
  },
  'code from a JetBrains IDE': {
    html: `<html><head><meta http-equiv="content-type" content="text/html; charset=UTF-8"></head><body><div style="background-color:#1e1f22;color:#bcbec4"><pre style="font-family:'JetBrains Mono',monospace;font-size:9.8pt;"><span style="color:#cf8e6d;font-weight:bold;">def&#32;</span>__init__(*args):<br>&#32;&#32;&#32;&#32;pass</pre></div></body></html>`,
    text: 'def __init__(*args):\n    pass',
    markdown: '```\ndef __init__(*args):\n    pass\n```',
  },
  'a web page': {
    html: `<meta charset='utf-8'><h2 ${PAGE}>Install<a class="headerlink" href="https://example.com/#install">¶</a></h2><p ${PAGE}>Use<span> </span><code style="font-family: ui-monospace, Menlo;">a*b</code>,<span>&nbsp;</span><em>not</em><span> </span><a href="javascript:void(0)">this</a> or <a href="https://example.com/a_(b)"><strong>that</strong></a>.<button>Copy</button><span hidden>secret</span></p><div class="highlight highlight-source-js" ${PAGE}><pre><span class="pl-k">let</span> a = 1\n  a++</pre></div><blockquote ${PAGE}><p>Quoted<br>twice</p></blockquote><ol start="2"><li><input type="checkbox" checked disabled> Done</li></ol><hr><figure><img src="https://example.com/cat.png" alt="A cat"><figcaption>Our cat</figcaption></figure><script>alert(1)</script>`,
    text: 'Install¶\nUse a*b, not this or that.\n\nlet a = 1\n  a++\nQuoted\ntwice\n\n Done\nA cat\nOur cat',
    markdown:
      '## Install\n\nUse `a*b`, _not_ this or [**that**](https://example.com/a_(b)).\n\n```js\nlet a = 1\n  a++\n```\n\n> Quoted\\\n> twice\n\n2. [x] Done\n\n---\n\n![A cat](https://example.com/cat.png)\n\nOur cat',
  },
  'an email laid out with tables': {
    html: `<table role="presentation" width="100%"><tr><td><table><tr><td><h1>News</h1><p>Read <a href="https://example.com/">on</a>.</p></td></tr></table></td></tr></table>`,
    text: 'News\nRead on.',
    markdown: '# News\n\nRead [on](https://example.com/).',
  },
} satisfies Record<string, Sample>
