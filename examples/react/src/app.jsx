import {createContext, useContext, useEffect, useState} from 'react'
import Markdown from 'react-markdown'
import remarkBlocklink from 'remark-blocklink'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import {initialNotes} from './notes.js'

/** Marks each wikilink with its note, so that the link component can tell it from other links. */
const properties = (_reference, target) => ({'data-note': target?.path, title: target?.title})

const OpenContext = createContext()

function Link({node: _node, ...props}) {
  const open = useContext(OpenContext)
  const path = props['data-note']
  if (!path) return <a {...props} />
  function onClick(event) {
    event.preventDefault()
    open({path, id: decodeURIComponent(new URL(event.currentTarget.href).hash.slice(1))})
  }
  return <a {...props} href={props.href} className="wikilink" onClick={onClick} />
}

export function App() {
  const [notes, setNotes] = useState(initialNotes)
  const [{path, id}, setPlace] = useState({path: 'Today.md'})

  // This shows the block that a link has led to.
  useEffect(() => {
    const block = id && document.getElementById(id)
    if (!block) return undefined
    block.scrollIntoView({block: 'nearest'})
    block.classList.add('current')
    return () => block.classList.remove('current')
  }, [id])

  return (
    <OpenContext value={setPlace}>
      <nav>
        {Object.keys(notes).map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === path}
            onClick={() => setPlace({path: name})}
          >
            {name}
          </button>
        ))}
      </nav>
      <textarea
        aria-label="Markdown"
        value={notes[path]}
        onChange={(event) => setNotes({...notes, [path]: event.target.value})}
      />
      <main>
        <Markdown
          remarkPlugins={[
            remarkFrontmatter,
            remarkGfm,
            [remarkBlocklink, {notes, path, properties}]
          ]}
          components={{a: Link}}
        >
          {notes[path]}
        </Markdown>
      </main>
    </OpenContext>
  )
}
