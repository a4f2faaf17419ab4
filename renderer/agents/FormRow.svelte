<!-- One field of the form, with its checks and their quick fixes below it. -->
<script lang="ts">
  import type { SpecificationField } from '../../main/workbench/api/specifications.ts';
  import type { Snippet } from 'svelte';
  import { local } from '../shell/index.ts';
  import { ToneIcon } from '../ui/index.ts';
  import { withoutName } from './agent-list.ts';
  import type { Draft } from './draft.svelte.ts';

  const TONES = { error: 'error', warning: 'warning', hint: 'accent' } as const;

  interface Props {
    label: string;
    draft: Draft;
    field?: SpecificationField;
    children: Snippet;
  }

  let { label, draft, field, children }: Props = $props();
  const problems = $derived(draft.problems?.filter((problem) => problem.field === field) ?? []);
</script>

<span class="label muted" aria-hidden="true">{label}</span>
<div class="control" data-field={field}>
  {@render children()}
  <div class="small" aria-live="polite">
    {#each problems as { severity, message, fixes = [] }, index (index)}
      <div class="problem">
        <ToneIcon tone={TONES[severity]} size={13} />
        <p>
          {withoutName(message, draft.name)}
          {#each fixes as { title, edits } (title.en)}
            <button class="link" disabled={!draft.isChecked} onclick={() => draft.applyFix(edits)}>
              {local(title)}
            </button>
          {/each}
        </p>
      </div>
    {/each}
  </div>
</div>

<style>
  .label {
    padding-top: 4px;
  }

  .control {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .problem {
    display: grid;
    grid-template-columns: 13px minmax(0, 1fr);
    gap: 6px;
    margin-top: 4px;
    overflow-wrap: anywhere;
  }

  .problem > :global(svg) {
    margin-top: 2px;
  }

  .link {
    display: block;
    min-height: 24px;
  }
</style>
