export default function Layout({children}) {
  return (
    <html lang="en">
      <body style={{fontFamily: 'system-ui', margin: '2rem auto', maxWidth: '40rem'}}>
        {children}
      </body>
    </html>
  )
}
