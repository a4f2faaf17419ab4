<!-- What to try first in a new copy of the starter system. The steps name its files. -->
<script lang="ts">
  import { openFile, request, runCommand, type TabProps } from '../shell/index.ts';
  import { describeKeys } from '../shell/keys.ts';
  import Demos from './Demos.svelte';
  import { t } from './messages.ts';

  let { visible }: TabProps<unknown> = $props();

  const openBeside = (file: string): void => openFile(file, undefined, { beside: true });

  const STEPS = [
    { name: 'facts', run: () => openBeside('kb/people.scs') },
    {
      name: 'picture',
      run: () => runCommand('knowledge.show', { element: 'alice', notation: 'scg', beside: true }),
    },
    { name: 'action', run: () => runCommand('actions.run', { line: 'action_greet alice' }) },
    { name: 'program', run: () => openBeside('modules/greeter/index.ts') },
    { name: 'agent', run: () => runCommand('agents.new') },
  ] as const;
</script>

<div class="scroll" hidden={!visible}>
  <div class="page">
    <div>
      <h2>{t('welcomeTitle')}</h2>
      <p class="muted">{t('welcomeText')}</p>
    </div>
    <ol>
      {#each STEPS as { name, run }, index (name)}
        <li>
          <button onclick={run}>
            <span class="number small" aria-hidden="true">{index + 1}</span>
            <span>
              <strong>{t(`${name}Step`)}</strong>
              <span class="muted small">{t(`${name}StepHint`, { keys: describeKeys('Mod+S') })}</span>
            </span>
          </button>
        </li>
      {/each}
    </ol>
    <section>
      <h3 class="caption">{t('demos')}</h3>
      {#await request('app.demos') then demos}<Demos {demos} />{/await}
    </section>
  </div>
</div>

<style>
  .page {
    display: grid;
    gap: 20px;
    max-width: 800px;
    margin: 0 auto;
    padding: 36px 28px 28px;
  }

  h2 {
    margin-bottom: 4px;
    font-size: 20px;
    letter-spacing: -0.01em;
  }

  ol {
    margin: 0 -8px;
    padding: 0;
    list-style: none;
  }

  button {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    padding: 8px;
    border-radius: var(--radius-large);
  }

  button:hover {
    background: var(--hover);
  }

  .number {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }

  strong {
    display: block;
    color: var(--accent);
    font-weight: 600;
  }

  section {
    display: grid;
    gap: 8px;
  }
</style>
