import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

/* global $, stage, define */
const page = browserPage()

async function write(html) {
  await page.open('element')
  await page.evaluate((html) => void (stage.innerHTML = html), html)
}

const upgrade = () =>
  page.evaluate(async () => {
    await define()
    const all = stage.querySelectorAll('md-input, md-editor, md-preview')
    await Promise.all([...all].map((element) => element.ready))
  })

async function open(html) {
  await write(html)
  await upgrade()
}

const events = () => page.evaluate(() => window.events.splice(0))
const value = () => page.evaluate(() => $('md-input, md-editor').value)

test('the text between the tags is dedented, and stays text', async () => {
  await open(`<md-input>
      # Plan

      - a <kbd>b</kbd> &lt;img src=x&gt;
        - c
    </md-input>
    <md-preview><script type="text/markdown">
      **a** <b onclick="alert(1)">b</b> \`<i>\`
    </script></md-preview>`)
  expect(await value()).toBe('# Plan\n\n- a <kbd>b</kbd> <img src=x>\n  - c')
  expect(await page.evaluate(() => $('.md-preview').innerHTML)).toBe(
    '<p><strong>a</strong> <b>b</b> <code>&lt;i&gt;</code></p>',
  )
})

test('value, input and change are a textarea’s', async () => {
  await open('<md-input></md-input><button>Next</button>')
  await page.evaluate(() => void ($('md-input').value = '- a'))
  expect(await page.drawn()).toBe('- a')
  expect(await events()).toEqual([])
  await page.select(3)
  await page.type('\nb')
  await page.press('Mod+B')
  expect(await events()).toEqual(['input - a\n- ', 'input - a\n- b', 'input - a\n- **b**'])
  await page.click('main > button')
  expect(await events()).toEqual(['change - a\n- **b**'])

  await page.click('[aria-label="Italic"]')
  await page.click('main > button')
  expect((await events()).map((event) => event.split(' ')[0])).toEqual(['input', 'change'])
})

test('the find bar’s events are not the element’s', async () => {
  await open('<md-input toolbar="bold | find">a b</md-input>')
  await page.click('[aria-label^="Find"]')
  await page.waitFor(() => document.activeElement.localName === 'input')
  await page.type('b')
  expect(await events()).toEqual([])
})

test('the editor object is never behind', async () => {
  await open('<md-input>a</md-input>')
  const seen = await page.evaluate(() => {
    const { editor } = $('md-input')
    editor.setSelection(1)
    editor.insert(' **b**')
    editor.setSelection(5)
    const after = [editor.state.value, editor.canUndo, [...editor.active]]
    editor.undo()
    return [...after, editor.state.value, editor === $('md-input').editor]
  })
  expect(seen).toEqual(['a **b**', true, ['bold'], 'a', true])
})

test('attributes and properties are options, before the definition too', async () => {
  await write('<md-input line-numbers toolbar="none" tab-size="4" language="js"></md-input>')
  await page.evaluate(() =>
    Object.assign($('md-input'), { value: 'f(', onSend: (text) => (window.sent = text) }),
  )
  await upgrade()
  await page.select(2)
  await page.press('Enter', 'Mod+Enter')
  expect(await page.evaluate(() => [window.sent, !!$('.md-numbered'), !$('.md-toolbar')])).toEqual([
    'f(\n    ',
    true,
    true,
  ])
  await page.evaluate(() => {
    for (const name of ['line-numbers', 'toolbar', 'language']) $('md-input').removeAttribute(name)
  })
  expect(
    await page.evaluate(() => [!$('.md-numbered'), !!$('.md-toolbar'), $('textarea').dir]),
  ).toEqual([true, true, ''])
})

test('a wrong option is named, and the text stays in a plain textarea until it is mended', async () => {
  await open('<md-input>a</md-input>')
  await page.evaluate(() => $('md-input').setAttribute('toolbar', 'bolt'))
  await page.select(1)
  await page.type('b')
  expect(String(await page.takeErrors())).toContain('"bolt" is not a command')
  await page.evaluate(() => $('md-input').setAttribute('toolbar', 'bold'))
  await page.press('Mod+B')
  expect(await value()).toBe('**ab**')
})

test.each(['md-input', 'md-editor'])(
  '<%s> upgrades a textarea that is being written in',
  async (tag) => {
    await write(`<form><label for="body">Body</label><${tag}>
    <textarea id="body" name="body" class="own" rows="7" maxlength="40" required data-x="1">  kept</textarea>
    </${tag}><button>Send</button></form>`)
    await page.select(6)
    await page.type(' too')
    await page.select(2, 6)
    await page.evaluate(() => {
      window.first = $('textarea')
      window.first.addEventListener('blur', () => window.events.push('blur'))
    })
    await events()
    await upgrade()
    expect(await events()).toEqual([])
    expect(await page.text()).toBe('  «kept» too')
    expect(
      await page.evaluate(() => {
        const textarea = $('.md-input textarea')
        const { labels, rows, className, dataset } = textarea
        const same = textarea === window.first && document.activeElement === textarea
        return [
          same,
          labels[0].textContent,
          textarea.getAttribute('aria-label'),
          rows,
          className,
          dataset.x,
        ]
      }),
    ).toEqual([true, 'Body', null, 7, 'own md-textarea', '1'])

    await page.press('Mod+B')
    await page.click('form > button')
    expect(await page.evaluate(() => window.sent)).toEqual([['body', '  **kept** too']])
    await page.evaluate(() => $('form').reset())
    await page.waitFor(() => $('.md-overlay').textContent === '  kept')
    await page.evaluate(() => void (window.first.disabled = true))
    await page.waitFor(() => $('[aria-label="Bold"]').matches(':disabled, [aria-disabled=true]'))
  },
)

test('alone, it is a control of its form', async () => {
  await open(`<form><label for="own">Body</label>
    <md-input id="own" name="body" required send-key="Mod+Enter"></md-input></form>`)
  expect(await page.evaluate(() => $('md-input').checkValidity())).toBe(false)
  await page.click('label')
  await page.type('a')
  await page.press('Mod+Enter')
  expect(await page.evaluate(() => window.sent)).toEqual([['body', 'a']])
})

test('a move keeps the history, and a removal the text', async () => {
  await open('<label>Body <md-input></md-input><div></div></label>')
  await page.select(0)
  await page.type('one')
  await page.evaluate(() => $('label > div').append($('md-input')))
  await page.select(3)
  await page.press('Mod+Z')
  expect(await value()).toBe('')
  await page.type('- two')

  const away = await page.evaluate(async () => {
    const element = $('md-input')
    element.remove()
    await new Promise((resolve) => setTimeout(resolve))
    const left = [element.value, element.editor, element.querySelectorAll('*').length]
    $('label').append(element)
    return left
  })
  expect(away).toEqual(['- two', null, 1])
  await page.select(5)
  await page.press('Enter')
  expect(await value()).toBe('- two\n- ')
  expect(await page.evaluate(() => $('label').control === $('textarea'))).toBe(true)
})

test('a long text is drawn where it is scrolled to after a move', async () => {
  const lines = Array.from({ length: 2000 }, (_, at) => `line ${at}`).join('\n')
  await open(`<md-input>${lines}</md-input><div></div>`)
  await page.evaluate(() => void ($('textarea').scrollTop = 20_000))
  await page.frame()
  await page.evaluate(() => $('main > div').append($('md-input')))
  await page.frame()
  const [top, drawnTop, drawn] = await page.evaluate(() => [
    $('textarea').scrollTop,
    $('.md-overlay').scrollTop,
    [...stage.querySelectorAll('.md-overlay > div > :not([hidden]) > div')].map(
      (line) => line.textContent,
    ),
  ])
  expect(drawnTop).toBe(top)
  expect(drawn).toContain(`line ${Math.ceil(top / 21)}\n`)
})

test('a clone, as a page cache makes it, is one working field', async () => {
  await open('<md-input><textarea name="a"></textarea></md-input><md-preview># b</md-preview>')
  await page.select(0)
  await page.type('- a')
  await page.evaluate(() => stage.replaceChildren(...stage.cloneNode(true).childNodes))
  await page.select(3)
  await page.press('Enter')
  expect(await value()).toBe('- a\n- ')
  const counts = await page.evaluate(() =>
    ['textarea', '.md-toolbar', 'h1'].map((each) => stage.querySelectorAll(each).length),
  )
  expect(counts).toEqual([1, 1, 1])
})

test('content that a script puts in later is taken up', async () => {
  await open('<md-input name="a"></md-input><md-preview></md-preview>')
  await page.evaluate(() => {
    $('md-preview').textContent = '# a'
    $('md-input').append(Object.assign(document.createElement('textarea'), { value: '**b**' }))
  })
  await page.waitFor(() => $('h1') && $('.md-overlay .bold'))
  expect(
    await page.evaluate(() => [...stage.querySelectorAll('textarea')].map(({ name }) => name)),
  ).toEqual(['a'])
  await page.evaluate(() => void ($('md-preview').value = '## c'))
  await page.waitFor(() => $('h2') && !$('h1'))
})

test('<md-editor> previews its text, and a tick there is one input', async () => {
  await open('<md-editor mode="split">- [ ] a</md-editor>')
  await page.click('.md-preview input')
  expect(await events()).toEqual(['input - [x] a'])
})

test('a height on the element is the field’s', async () => {
  await open('<md-input></md-input>')
  await page.evaluate(() => void ($('md-input').style.height = '400px'))
  expect((await page.box('.md-input')).height).toBe(400)
})

test.each(['md-input', 'md-editor'])(
  '<%s> takes extensions, and gives them its handle',
  async (tag) => {
    await open(`<${tag}>a cat</${tag}>`)
    await page.evaluate((tag) => {
      const start = (editor) => {
        window.started = editor
        const widget = Object.assign(document.createElement('b'), {
          id: 'widget',
          textContent: '1',
        })
        return editor.track(2, 5, { className: 'mine', widget }).release
      }
      $(tag).extensions = [{ name: 'mine', start }]
    }, tag)
    await page.select(0)
    await page.type('oh ')
    await page.box('#widget')
    const seen = (tag) => [window.started === $(tag).editor, $('.mine')?.textContent ?? null]
    expect(await page.evaluate(seen, tag)).toEqual([true, 'cat'])
    await page.evaluate((tag) => void ($(tag).extensions = []), tag)
    await expect.poll(() => page.evaluate(seen, tag)).toEqual([true, null])
  },
)

test('<md-live> formats its text, and has the events and the form of a textarea', async () => {
  await write(
    '<form><md-live><textarea name="a" placeholder="Write"></textarea></md-live><button>Go</button></form>',
  )
  await page.select(0)
  await page.evaluate(async () => {
    await define()
    await $('md-live').ready
  })
  await page.box('.cm-placeholder')
  await page.type('# a')
  await page.click('form > button')
  expect(await events()).toEqual(['input #', 'input # ', 'input # a', 'change # a'])
  expect(await page.evaluate(() => window.sent)).toEqual([['a', '# a']])
  await expect.poll(() => page.evaluate(() => $('.cm-content').textContent)).toBe('a')
})

describe.each(['md-input', 'md-editor', 'md-live'])('the form rules of <%s>', (tag) => {
  const message = () => page.evaluate(() => $('textarea').validationMessage)

  test('hold after keys and commands, and not for a text that the page gave', async () => {
    await write(`<form><${tag} required minlength="7" maxlength="9">ab</${tag}></form>`)
    await page.evaluate((tag) => define().then(() => $(tag).ready), tag)
    expect(await message()).toBe('')
    await page.select(2)
    await page.press('Mod+B')
    expect(await message()).toMatch(/7/)
    await page.type('c')
    expect(await message()).toBe('')
    await page.type('defg')
    expect(await page.evaluate(() => $('textarea').value.length)).toBe(9)
    await page.press('Mod+A', 'Backspace')
    expect(await page.evaluate(() => $('textarea').validity.valueMissing)).toBe(true)
    await page.type('a')
    await page.evaluate((tag) => $(tag).setCustomValidity('Mine'), tag)
    await page.press('Mod+I')
    expect(await message()).toBe('Mine')
    await page.evaluate((tag) => $(tag).setCustomValidity(''), tag)
    expect(await message()).toMatch(/7/)
    await page.evaluate(() => $('form').reset())
    await expect.poll(page.drawn).toBe('ab')
    expect(await message()).toBe('')
  })
})
