import 'mdinput/element'
import 'mdinput/styles.css'
import { mount } from 'svelte'
import App from './App.svelte'

mount(App, { target: document.body })
