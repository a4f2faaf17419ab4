<!-- A step's actions, each with its outcome and with the actions that agents started because of it. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { ActionStatus } from '../../main/workbench/api/actions.ts';
  import type { TourRun } from '../../main/workbench/api/tours.ts';
  import { local } from '../shell/index.ts';
  import { ToneIcon, type Tone } from '../ui/index.ts';
  import { t } from './messages.ts';

  interface Props {
    lines: string[];
    /** Missing while they are being performed. */
    runs: TourRun[] | undefined;
    place: { file: string; line: number };
  }

  const MOST_FOLLOWERS = 6;
  const TONES: Record<ActionStatus, Tone> = {
    succeeded: 'success',
    finished: 'success',
    unsuccessful: 'warning',
    running: 'warning',
    delivered: 'warning',
    unserved: 'error',
    error: 'error',
  };

  let { lines, runs, place }: Props = $props();

  function verdictOf({ outcome }: TourRun): { tone: Tone; text: string } {
    if (outcome.kind === 'refused') {
      return { tone: 'error', text: t('refused', { ...place, message: local(outcome.message) }) };
    }
    const { status, explanation, agents } = outcome.trace;
    const errors = agents.flatMap(({ error }) => error?.message ?? []);
    return { tone: TONES[status], text: [local(explanation), ...errors].join(' ') };
  }
</script>

<ul aria-label={t('actions')}>
  {#each lines as line, index (index)}
    {@const run = runs?.[index]}
    {@const followers = run?.followers ?? []}
    <li>
      <Play size="1em" />
      <code>{line}</code>
      {#if run}
        {@const { tone, text } = verdictOf(run)}
        <span class="verdict" style:color="var(--{tone})"><ToneIcon {tone} />{text}</span>
      {/if}
    </li>
    {#each followers.slice(0, MOST_FOLLOWERS) as follower (follower.action)}
      <li class="muted" style:padding-left="{follower.depth * 1.5}em">
        <code>└ {follower.line}</code>
        {#if TONES[follower.status] !== 'success'}<ToneIcon tone={TONES[follower.status]} />{/if}
      </li>
    {/each}
    {#if followers.length > MOST_FOLLOWERS}
      <li class="muted">{t('moreActions', { n: followers.length - MOST_FOLLOWERS })}</li>
    {/if}
  {/each}
</ul>

<style>
  ul {
    flex: none;
    margin: 0;
    padding: 0.6em 1.25em;
    border-bottom: 1px solid var(--border);
    list-style: none;
  }

  li,
  .verdict {
    display: flex;
    align-items: center;
    gap: 0 0.5em;
  }

  li {
    flex-wrap: wrap;
    line-height: 1.6;
  }

  code {
    font-size: 1.06em;
    overflow-wrap: anywhere;
  }

  .verdict {
    margin-left: auto;
  }
</style>
