<script setup lang="ts">
import { HttpError } from '@specwire/fetch'
import { api as sharedApi } from '#shared/api-client'
import { isOurError, tasksThrough } from '#shared/calls'
import { api, computedCall, shown } from './api-client'

async function crossFolders() {
  if (!isOurError(Object.create(HttpError.prototype)))
    throw new Error('app/ and shared/ have two copies of the client.')
  return tasksThrough(api)
}

const { data: rendered } = await useAsyncData(async () => ({
  server: await sharedApi.get('listTasks').then(shown),
  serverComputed: await computedCall(),
  sharedOnServer: await crossFolders(),
  ...(await $fetch('/api/calls')),
}))

const hydrated = reactive({ browser: '', browserComputed: '', sharedInBrowser: '' })
onMounted(async () => {
  hydrated.browser = await api.get('getCurrentUser').then(shown)
  hydrated.sharedInBrowser = await tasksThrough(sharedApi)
})

async function call() {
  hydrated.browser = await api.get('getCurrentUser').then(shown)
  hydrated.browserComputed = await computedCall()
}
</script>

<template>
  <output v-for="(text, id) in { ...rendered, ...hydrated }" :id="id" :key="id">{{ text }}</output>
  <button type="button" @click="call">Call</button>
</template>
