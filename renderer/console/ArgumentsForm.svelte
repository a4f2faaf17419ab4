<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { ActionClassInfo } from '../../main/workbench/api/actions.ts';
  import type { ArgumentRole } from '../../main/workbench/api/specifications.ts';
  import { ScsEditor } from '../editor/index.ts';
  import { request } from '../shell/index.ts';
  import { Button, IconButton } from '../ui/index.ts';
  import { actionConsole } from './action-console.svelte.ts';
  import { firstFreeRole, isBadNumber, KINDS, withRoles, type Draft } from './argument-drafts.ts';
  import CompletingInput from './CompletingInput.svelte';
  import { t } from './messages.ts';
  import { classNamed, suggestElements } from './suggestions.ts';

  const actions = actionConsole();
  const { formClass, drafts } = actions;
  const known = $derived(classNamed(formClass.value.trim()));
  let roles: ArgumentRole[] = $state.raw([]);
  let filledFor = '';

  $effect(() => {
    if (known) void fillRoles(known);
  });

  /** The sources know the names of the variables; a condition that is built in code has none. */
  async function fillRoles({ name, arguments: expected }: ActionClassInfo): Promise<void> {
    const specified = await request('specifications.roles', { actionClass: name });
    const asked = specified.length > 0 ? specified : expected;
    const key = JSON.stringify([name, asked]);
    if (name !== known?.name || key === filledFor) return;
    [filledFor, roles] = [key, asked];
    drafts.value = withRoles(drafts.value, asked);
  }

  function hintFor({ role }: Draft): string {
    const { name, classes = [] } = roles.find((asked) => asked.role === role) ?? {};
    return [name, classes.join(', ')].filter(Boolean).join(' ∈ ');
  }

  function change(index: number, part: Partial<Draft>): void {
    drafts.value = drafts.value.with(index, { ...drafts.value[index], ...part });
  }

  function add(): void {
    const role = firstFreeRole(drafts.value.map((draft) => draft.role));
    drafts.value = [...drafts.value, { role, kind: 'element', value: '' }];
  }
</script>

<div class="form scroll" role="group" aria-label={t('arguments')}>
  {#each drafts.value as draft, index (index)}
    {@const n = index + 1}
    {@const label = t('argument', { n })}
    {@const placeholder = hintFor(draft)}
    <div class="argument">
      <input
        class="mono"
        aria-label={t('roleOf', { n })}
        spellcheck="false"
        bind:value={() => draft.role, (role) => change(index, { role })}
      />
      <select
        aria-label={t('kindOf', { n })}
        bind:value={() => draft.kind, (kind) => change(index, { kind })}
      >
        {#each KINDS as kind (kind)}<option value={kind}>{t(kind)}</option>{/each}
      </select>
      <div class="value" class:wide={draft.kind === 'scs'}>
        {#if draft.kind === 'element'}
          <CompletingInput
            {label}
            {placeholder}
            suggest={suggestElements}
            bind:value={() => draft.value, (value) => change(index, { value })}
          />
        {:else if draft.kind === 'scs'}
          <ScsEditor
            {label}
            value={draft.value}
            oninput={(value) => change(index, { value })}
            onsubmit={() => actions.runTyped()}
          />
        {:else}
          <input
            aria-label={label}
            aria-invalid={isBadNumber(draft)}
            {placeholder}
            bind:value={() => draft.value, (value) => change(index, { value })}
          />
          {#if isBadNumber(draft)}<p class="small" role="alert">{t('badNumber')}</p>{/if}
        {/if}
      </div>
      <div class="remove">
        <IconButton
          icon={X}
          label={t('removeArgument', { n })}
          onclick={() => (drafts.value = drafts.value.toSpliced(index, 1))}
        />
      </div>
    </div>
  {/each}
  <Button variant="quiet" icon={Plus} onclick={add}>{t('addArgument')}</Button>
</div>

<style>
  .form {
    padding: 8px 4px 8px var(--gutter);
  }

  .argument {
    display: grid;
    grid-template-columns: 92px auto minmax(0, 1fr) auto;
    align-items: start;
    gap: 4px;
    margin-bottom: 4px;
  }

  .value {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .wide {
    grid-area: 2 / 1 / auto / 4;
  }

  .remove {
    grid-area: 1 / 4;
  }

  p {
    color: var(--error);
  }
</style>
