<!-- Presentation mode. It covers the workbench, which stays as it is underneath. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Maximize from '@lucide/svelte/icons/maximize';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import X from '@lucide/svelte/icons/x';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { app, local, request } from '../shell/index.ts';
  import { Button, IconButton, Segmented } from '../ui/index.ts';
  import { coverSiblings } from './cover.ts';
  import { t } from './messages.ts';
  import type { Player } from './player.svelte.ts';
  import Prose from './Prose.svelte';
  import Stage from './Stage.svelte';

  const LANGUAGES: { value: 'en' | 'ru'; label: string }[] = [
    { value: 'en', label: 'EN' },
    { value: 'ru', label: 'RU' },
  ];

  /** The window for which the sizes below are written. */
  const DESIGNED = { width: 1280, height: 800, unit: 16, magnification: 1.4 };
  const LEAST_SCALE = 0.7;

  let { player, onleave }: { player: Player; onleave(): void } = $props();
  let root: HTMLElement;
  const scale = $derived(
    Math.max(
      LEAST_SCALE,
      Math.min(innerWidth.current! / DESIGNED.width, innerHeight.current! / DESIGNED.height),
    ),
  );
  const { steps, title } = $derived(player.tour);

  function goTo(index: number): void {
    player.goTo(index);
    root.focus();
  }

  function replayTo(index: number): void {
    player.replayTo(index);
    root.focus();
  }

  function toggleFullScreen(): void {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  }

  const forward = (): void => goTo(player.index + 1);
  const back = (): void => goTo(player.index - 1);

  /** By the key's place, so that the letters work in a Russian layout. A remote control sends the page keys. */
  const KEYS: Record<string, () => void> = {
    ArrowRight: forward,
    PageDown: forward,
    Space: forward,
    ArrowLeft: back,
    PageUp: back,
    Home: () => goTo(0),
    End: () => goTo(steps.length - 1),
    KeyR: () => replayTo(0),
    KeyF: toggleFullScreen,
    Escape: () => onleave(),
  };

  function onkeydown(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isControls =
      (event.code === 'Space' && target.matches('button, input')) ||
      (event.code.startsWith('Arrow') && target.matches('input'));
    const isChord = event.ctrlKey || event.metaKey || event.altKey;
    const isPicturesOwn = event.defaultPrevented && event.code !== 'Escape';
    if (isControls || isChord || isPicturesOwn || target.closest('dialog') || !KEYS[event.code]) return;
    event.preventDefault();
    if (!event.repeat || event.code !== 'KeyR') KEYS[event.code]();
  }
</script>

<svelte:window {onkeydown} />

<div
  class="presentation"
  role="region"
  aria-label={t('presentation')}
  aria-busy={player.isBusy}
  tabindex="-1"
  style:--unit="{scale * DESIGNED.unit}px"
  style:--magnification={scale * DESIGNED.magnification}
  bind:this={root}
  {@attach coverSiblings}
>
  <header>
    <h1 class="truncate grow muted">{local(title)}</h1>
    <Segmented
      label={t('language')}
      options={LANGUAGES}
      value={app.language}
      onchange={(language) => request('app.setPreferences', { language }).then(() => root.focus())}
    />
    <IconButton icon={RotateCcw} label={t('restart')} keys="R" onclick={() => replayTo(0)} />
    <IconButton icon={Maximize} label={t('fullScreen')} keys="F" onclick={toggleFullScreen} />
    <IconButton icon={X} label={t('leave')} keys="Escape" onclick={onleave} />
  </header>

  <div class="body">
    <div class="words" class:alone={!player.step.exhibit} aria-live="polite">
      {#if player.step.title}<h2>{local(player.step.title)}</h2>{/if}
      <Prose text={local(player.step.text)} />
    </div>
    {#key `${player.round} ${player.index}`}<Stage {player} {onleave} />{/key}
  </div>

  <footer>
    <span class="count muted">{t('stepOf', { n: player.index + 1, total: steps.length })}</span>
    <div class="progress grow" aria-hidden="true">
      {#each steps as step, index (step.line)}<span class:reached={index <= player.index}></span>{/each}
    </div>
    {#if player.changedBy !== undefined}
      <span class="muted">{t('ahead', { n: player.changedBy + 1 })}</span>
      <Button disabled={player.isBusy} onclick={() => replayTo(player.index)}>{t('replay')}</Button>
    {/if}
    <Button icon={ArrowLeft} disabled={player.index === 0} onclick={back}>{t('back')}</Button>
    {#if player.isLast}
      <Button variant="primary" onclick={onleave}>{t('finish')}</Button>
    {:else}
      <Button variant="primary" onclick={forward}>{t('next')}<ArrowRight size={14} /></Button>
    {/if}
  </footer>
</div>

<style>
  .presentation {
    --control-height: calc(2 * var(--unit));
    --text-small: calc(0.9 * var(--unit));
    position: fixed;
    z-index: 50;
    inset: 0;
    display: flex;
    flex-direction: column;
    background: var(--surface-chrome);
    font-size: var(--unit);
  }

  header,
  footer {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.5em;
    height: 3.5em;
    padding: 0 1.5em 0 2em;
  }

  h1 {
    font-weight: 500;
  }

  .body {
    display: flex;
    flex: 1;
    gap: 1.75em;
    min-height: 0;
    padding: 0 1.5em 0 2em;
  }

  .words {
    flex: none;
    width: 28%;
    overflow: auto;
    font-size: 1.375em;
    line-height: 1.42;
    overflow-wrap: break-word;
  }

  .alone {
    width: min(100%, 30em);
    max-height: 100%;
    margin: auto;
    font-size: 1.875em;
  }

  h2 {
    margin-bottom: 0.5em;
    font-size: 1.45em;
    line-height: 1.15;
    letter-spacing: -0.015em;
  }

  .count {
    min-width: 7em;
    font-variant-numeric: tabular-nums;
  }

  .progress {
    display: flex;
    gap: 4px;
    margin-right: 1em;
  }

  .progress span {
    flex: 0 1 1.5em;
    height: 4px;
    border-radius: 2px;
    background: var(--border-strong);
  }

  .progress .reached {
    background: var(--accent-fill);
  }
</style>
