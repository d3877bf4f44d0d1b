import {notFound} from 'next/navigation'
import {getPage, getPages} from 'next-blocklink/pages'

export const dynamicParams = false
export const generateStaticParams = () => getPages().map(({slug}) => ({slug}))

export default async function Page({params}) {
  const {path} = getPage((await params).slug) ?? notFound()
  const {default: Note} = await import(`../../../notes/${path.replace(/\.md$/, '')}.md`)
  return <Note />
}
