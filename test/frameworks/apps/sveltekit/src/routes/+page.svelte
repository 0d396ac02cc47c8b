<script lang="ts">
import { onMount } from 'svelte'
import { api, computedCall, shown } from '../api-client'

const { data } = $props()
let named = $state('')
let computed = $state('')

async function callNamed() {
  named = await api.get('getCurrentUser').then(shown)
}

async function callBoth() {
  await callNamed()
  computed = await computedCall()
}

onMount(callNamed)
</script>

<output id="server">{data.named}</output>
<output id="serverComputed">{data.computed}</output>
<output id="browser">{named}</output>
<output id="browserComputed">{computed}</output>
<button type="button" onclick={callBoth}>Call</button>
