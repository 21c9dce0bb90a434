import 'mdinput/styles.css'
import { hydrateRoot } from 'react-dom/client'
import { app } from './app.mjs'

hydrateRoot(document.getElementById('root'), app)
