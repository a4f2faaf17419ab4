<script lang="ts">
  import type { Place } from '../../main/scs/diagnostic.ts';
  import { baseName, openFile } from '../shell/index.ts';

  let { place }: { place: Place } = $props();
</script>

<button
  type="button"
  class="link"
  title="{place.file}:{place.line}:{place.column}"
  onclick={() => openFile(place.file, place)}
>
  {baseName(place.file)}:{place.line}
</button>
