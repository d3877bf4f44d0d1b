import '@blocklink/core/style.css'
import {createRoot} from 'react-dom/client'
import {App} from './app.jsx'
import './style.css'

createRoot(document.getElementById('app')).render(<App />)
