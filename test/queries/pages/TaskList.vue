<script setup>
import { useInfiniteQuery, useMutation, useQuery } from '@tanstack/vue-query'
import { reactive } from 'vue'
import { client } from './client.js'

const query = reactive({ search: '' })
const { data: found } = useQuery(() => client.queryOptions('get', 'listTasks', { query }))
const { data: list, fetchNextPage } = useInfiniteQuery(() =>
  client.infiniteQueryOptions('get', 'listTasks', {
    query: { ...query, limit: 1 },
    getNextPageParam: (page) => page.nextCursor,
  }),
)
const { mutate } = useMutation(client.mutationOptions('post', 'createTask', { invalidates: ['listTasks'] }))
</script>

<template>
  <input v-model="query.search">
  <button type="button" @click="mutate({ body: { title: query.search } })">Add</button>
  <button type="button" @click="fetchNextPage()">More</button>
  <p id="found">{{ found?.items.map((task) => task.title).join() }}</p>
  <p id="pages">{{ list?.pages.map((page) => page.total).join() }}</p>
</template>
