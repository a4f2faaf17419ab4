<!-- Holds one contributed component: loads it when first shown, keeps it while hidden, and contains its faults. -->
<script lang="ts" generics="Props extends object">
  import { tick, type Component } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Loader } from '../shell/contribution.ts';
  import { errorText } from '../shell/index.ts';
  import { focusInside } from '../ui/focus.ts';
  import { Button, EmptyState } from '../ui/index.ts';
  import { t } from './messages.ts';

  interface SlotProps extends HTMLAttributes<HTMLDivElement> {
    load: Loader<Props>;
    props: Props;
    visible: boolean;
    /** Asked whenever the content is in view: should it take the focus now? */
    takeFocus(): boolean;
  }

  let { load, props, visible, takeFocus, ...rest }: SlotProps = $props();
  let element: HTMLElement | undefined = $state();
  let Content: Component<Props> | undefined = $state.raw();

  $effect(() => {
    if (visible && !Content) void load().then((module) => (Content = module.default));
  });

  $effect(() => {
    if (visible && Content && takeFocus()) void tick().then(focusUnlessInside);
  });

  function focusUnlessInside(): void {
    if (element && !element.contains(document.activeElement)) focusInside(element);
  }
</script>

<div bind:this={element} class="fill slot" hidden={!visible} tabindex="-1" data-part {...rest}>
  <svelte:boundary onerror={(error) => reportError(error)}>
    {#if Content}<Content {...props} />{/if}
    {#snippet failed(error, reset)}
      <EmptyState text={t('viewFailed', { cause: errorText(error) })}>
        <Button onclick={reset}>{t('tryAgain')}</Button>
      </EmptyState>
    {/snippet}
  </svelte:boundary>
</div>

<style>
  .slot {
    position: relative;
    overflow: hidden;
  }
</style>
