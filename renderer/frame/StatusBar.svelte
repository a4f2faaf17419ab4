<script lang="ts">
  import { registry } from '../shell/registry.ts';
  import { t } from './messages.ts';

  const FIRST_ON_THE_RIGHT = 100;
  const left = registry.statusItems.filter(({ order }) => order < FIRST_ON_THE_RIGHT);
  const right = registry.statusItems.filter(({ order }) => order >= FIRST_ON_THE_RIGHT);
</script>

<footer class="muted small" aria-label={t('statusBar')} tabindex="-1" data-part>
  <div class="grow">
    {#each left as item (item)}<item.component />{/each}
  </div>
  <div>
    {#each right as item (item)}<item.component />{/each}
  </div>
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    height: 25px;
    padding: 0 6px;
    border-top: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
  }

  div {
    display: flex;
    overflow: hidden;
  }
</style>
