import { MdPreview } from 'mdinput/preview'
import { useEffect, useLayoutEffect, useState } from 'react'
import { groups, pages, type Page } from './pages'
import { ThemeSwitch, type Theme } from './theme'

const INSTALL = '```console\n$ npm install git+file:///path/to/mdinput\n```'

const pageInAddress = () =>
  pages.find(({ id }) => location.hash.split('/', 2).join('/') === `#/${id}`)

const listing = ({ sources }: Page) =>
  Object.entries(sources)
    .map(([name, source]) => `~~~~${name.split('.').at(-1)} title="${name}"\n${source}~~~~`)
    .join('\n\n')

export function App() {
  const [theme, setTheme] = useState<Theme>('system')
  const [page, setPage] = useState(() => pageInAddress() ?? pages[0])
  // A page stays mounted once it has been seen, so that looking at another loses no writing.
  const [seen, setSeen] = useState([page])
  if (!seen.includes(page)) setSeen([...seen, page])

  useEffect(() => {
    // Any other hash is a link within a preview.
    const follow = () => setPage((old) => (location.hash ? (pageInAddress() ?? old) : pages[0]))
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [])
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme])
  useEffect(() => void (document.title = `${page.name} · mdinput playground`), [page])

  const group = groups.find((each) => each.pages.includes(page))!
  return (
    <>
      <header className="masthead">
        <span className="brand">
          <img src="/icon.svg" alt="" width="26" height="26" />
          mdinput
        </span>
        <nav className="groups" aria-label="Kinds of example">
          {groups.map((each) => (
            <a
              key={each.name}
              href={`#/${each.pages[0]!.id}`}
              aria-current={each === group || undefined}
            >
              {each.name}
            </a>
          ))}
        </nav>
        <nav className="examples" aria-label="Examples">
          {group.pages.map(({ id, name }) => (
            <a key={id} href={`#/${id}`} aria-current={id === page.id ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <ThemeSwitch value={theme} onChange={setTheme} />
      </header>
      <main>
        {seen.map((each) => (
          <div key={each.id} className={`page page-${each.id}`} hidden={each !== page}>
            <div className="example">
              <div className="intro">
                <h1>{each.title}</h1>
                <p>{each.summary}</p>
              </div>
              <each.Example />
            </div>
            <section className="listing" aria-labelledby={`${each.id}-code`}>
              <h2>Install</h2>
              <MdPreview value={INSTALL} />
              <h2 id={`${each.id}-code`}>The code</h2>
              <MdPreview value={listing(each)} />
            </section>
          </div>
        ))}
      </main>
    </>
  )
}
