<!-- In a list, the row that heads the rows of one file. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { baseName, folderOf } from '../shell/file-names.ts';
  import { formatNumber } from '../shell/messages.ts';
  import Badge from './Badge.svelte';
  import LongName from './LongName.svelte';

  let { file, count, isOpen }: { file: string; count: number; isOpen: boolean } = $props();
  const Chevron = $derived(isOpen ? ChevronDown : ChevronRight);
</script>

<Chevron size={14} class="muted" />
<span class="name"><LongName name={baseName(file)} /></span>
<span class="folder truncate truncate-start grow muted small"><bdi>{folderOf(file)}</bdi></span>
<Badge>{formatNumber(count)}</Badge>

<style>
  .name {
    display: flex;
    min-width: 0;
    font-weight: 500;
  }

  .folder {
    container-type: inline-size;
  }

  /* The last letter or two of a path tell nothing. */
  @container (width < 48px) {
    bdi {
      display: none;
    }
  }
</style>
