<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import { contourBody } from '../../main/scs/editing/contours.ts';
  import type {
    AgentKey,
    FiringStep,
    ListedAgent,
    SampleEvent,
  } from '../../main/workbench/api/specifications.ts';
  import { ScsEditor } from '../editor/index.ts';
  import { errorText, live, local, request } from '../shell/index.ts';
  import { Button, Segmented, ToneIcon, type Tone } from '../ui/index.ts';
  import type { Draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import { sampleOfAction, sampleOfCondition } from './sample.ts';

  interface Props {
    agent: AgentKey;
    listed: ListedAgent | undefined;
    draft: Draft;
  }

  let { agent, listed, draft }: Props = $props();

  const actions = live(() => request('specifications.actions'), 'specifications.changed');
  let kind: SampleEvent['kind'] = $state('scs');
  /** The sample follows the condition until the user types one. */
  let ownText: string | undefined = $state();
  let picked: number | undefined = $state();
  let answer: { question: string; steps?: FiringStep[]; failure?: unknown } | undefined = $state.raw();

  const text = $derived.by(() => {
    if (ownText !== undefined) return ownText;
    const contour = draft.text.contourOf(draft.text.condition('initiation'));
    if (contour) return sampleOfCondition(contourBody(contour.outline, contour.term));
    const { actionClass, subscriptionElement } = listed ?? {};
    return actionClass && subscriptionElement ? sampleOfAction(actionClass, subscriptionElement) : '';
  });
  const sample: SampleEvent | undefined = $derived.by(() => {
    if (kind === 'scs') return { kind, text };
    const addr = picked ?? actions.value?.[0]?.addr;
    return addr === undefined ? undefined : { kind, addr };
  });
  const question = $derived(JSON.stringify([agent, draft.unsaved, sample]));
  const current = $derived(answer?.question === question ? answer : undefined);

  async function tryIt(): Promise<void> {
    if (!sample) return;
    const asked = question;
    try {
      const steps = await request('specifications.wouldFire', { agent, unsaved: draft.unsaved, sample });
      answer = { question: asked, steps };
    } catch (failure) {
      answer = { question: asked, failure };
    }
  }

  function verdictOf(steps: FiringStep[]): { tone: Tone; words: string } {
    if (steps.some(({ outcome }) => outcome === 'failed')) return { tone: 'error', words: t('doesNotFire') };
    // Saving the text that passes would mend what keeps a running module's agent out.
    const isMended = draft.unsaved.length > 0 && listed?.module !== undefined && listed.state !== 'disabled';
    if (listed?.state === 'subscribed' || isMended) return { tone: 'success', words: t('fires') };
    return { tone: 'warning', words: t('firesIfRunning') };
  }
</script>

<section aria-label={t('wouldFire')}>
  <h2 class="caption">{t('wouldFire')}</h2>
  <div class="bar">
    <Segmented
      label={t('sampleKind')}
      options={[
        { value: 'scs', label: t('sampleEvent') },
        { value: 'action', label: t('knownAction') },
      ]}
      bind:value={kind}
    />
    <Button disabled={!sample} onclick={tryIt}>{t('try')}</Button>
  </div>
  {#if kind === 'scs'}
    <ScsEditor
      value={text}
      label={t('sampleEvent')}
      minLines={3}
      oninput={(typed) => (ownText = typed)}
      onsubmit={tryIt}
    />
    <p class="small muted">{t('sampleHint')}</p>
  {:else if sample?.kind === 'action'}
    <select
      aria-label={t('knownAction')}
      value={sample.addr}
      onfocus={actions.refresh}
      onchange={({ currentTarget }) => (picked = Number(currentTarget.value))}
    >
      {#each actions.value ?? [] as { addr, label, classes } (addr)}
        <option value={addr}>{[...classes, label].join(' ')}</option>
      {/each}
    </select>
  {:else}
    <p class="small muted">{t('noActions')}</p>
  {/if}
  <div aria-live="polite">
    {#if current?.steps}
      {@const { tone, words } = verdictOf(current.steps)}
      <p class="verdict" style:color="var(--{tone})">{words}</p>
      <ol aria-label={t('steps')}>
        {#each current.steps as { outcome, text: said, triple }, index (index)}
          <li class="small" data-outcome={outcome} class:muted={outcome === 'skipped'}>
            {#if outcome === 'skipped'}<Minus size={14} />{:else}
              <ToneIcon tone={outcome === 'passed' ? 'success' : 'error'} />
            {/if}
            {#if triple}<code class="grow">{triple}</code>{/if}
            <span class:muted={triple}>{local(said)}</span>
          </li>
        {/each}
      </ol>
    {:else if current}
      <p class="small failure">{errorText(current.failure)}</p>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }

  .bar {
    display: flex;
    justify-content: space-between;
    gap: 8px;
  }

  .verdict {
    margin-bottom: 4px;
    font-weight: 600;
  }

  ol {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    gap: 6px;
    padding: 3px 4px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  li > :global(svg) {
    margin-top: 2px;
  }

  li[data-outcome='failed'] {
    background: var(--error-soft);
  }

  code + span {
    flex: none;
  }

  .failure {
    color: var(--error);
    white-space: pre-line;
  }
</style>
