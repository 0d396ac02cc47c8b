import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import TaskList from './TaskList.vue'

createApp(TaskList).use(VueQueryPlugin).mount('main')
