export const generateStaticParams = () => [{slug: 'today'}, {slug: 'tea'}]

export default async function Page({params}) {
  const {default: Note} = await import(`../../../notes/${(await params).slug}.md`)
  return <Note />
}
