<script lang="ts">
  import type { Demo } from '../../main/workbench/api/app.ts';
  import { Dialog } from '../ui/index.ts';
  import Demos from './Demos.svelte';
  import { t } from './messages.ts';

  let { demos, close }: { demos: Demo[]; close(): void } = $props();
</script>

<Dialog title={t('demos')} width={760} oncancel={close}><Demos {demos} /></Dialog>
