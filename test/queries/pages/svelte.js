import { mount } from 'svelte'
import TaskList from './TaskList.svelte'

mount(TaskList, { target: document.querySelector('main') })
