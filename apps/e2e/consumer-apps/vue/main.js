import 'mdinput/element'
import 'mdinput/styles.css'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).mount(document.body)
