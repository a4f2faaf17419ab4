<script lang="ts">
  import type { Drawing, NodeFigure } from '../../main/scs/gwf/drawing.ts';
  import { readDrawing } from '../../main/scs/gwf/read-drawing.ts';
  import { SourceText } from '../../main/scs/source-text.ts';
  import { wholeContent, type SceneElement } from '../../main/workbench/api/knowledge.ts';
  import { documentOf } from '../editor/index.ts';
  import { browser, showKnowledge } from '../knowledge/browser.svelte.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import SelectionBar from '../knowledge/SelectionBar.svelte';
  import { baseName, errorText, local, openFile, request, type TabProps } from '../shell/index.ts';
  import { Button, EmptyState, Notice, showMenu } from '../ui/index.ts';
  import Canvas from './Canvas.svelte';
  import { convertDrawing } from './convert.ts';
  import { bytesOfLink, pictureOfDrawing } from './drawing-picture.ts';
  import { loadLettering } from './lettering.ts';
  import type { Lettering } from './look.ts';
  import { t } from './messages.ts';

  let { data, visible }: TabProps<{ file: string }> = $props();
  let lettering: Lettering | undefined = $state.raw();
  let picked: number | undefined = $state();
  void loadLettering().then((loaded) => (lettering = loaded));

  const document = $derived(documentOf(data.file));
  const { figures, diagnostics }: Drawing = $derived(readDrawing(document.text, data.file));
  const error = $derived(diagnostics.find(({ severity }) => severity === 'error'));
  const picture = $derived(lettering && pictureOfDrawing(figures, lettering));
  const terms = follow(
    () =>
      visible ? { elements: figures.map(({ label }) => label), language: browser().language } : undefined,
    (params) => request('knowledge.terms', params),
  );
  const addrOf = (id: number): number | undefined => terms.value?.[id]?.id;
  const selected = $derived.by(() => {
    const addr = browser().selected;
    return addr === undefined ? picked : terms.value?.findIndex((term) => term?.id === addr);
  });

  function select(element: SceneElement | undefined): void {
    picked = element?.id;
    browser().selected = element && addrOf(element.id);
  }

  function open({ id }: SceneElement): void {
    const element = addrOf(id);
    if (element !== undefined) showKnowledge({ element });
  }

  function onmenu(at: MouseEvent | Element, { id }: SceneElement): Promise<void> {
    const place = new SourceText(data.file, document.text).place(figures[id].start, figures[id].end);
    const own = [{ label: t('showInText'), run: () => openFile(data.file, place) }];
    const addr = addrOf(id);
    return addr === undefined ? showMenu(at, own) : showElementMenu(at, addr, own);
  }
</script>

<div class="toolbar">
  <span class="muted small truncate grow">{data.file}</span>
  <Button variant="quiet" onclick={() => openFile(data.file, error ?? { line: 1, column: 1 })}>
    {t('openAsText')}
  </Button>
  <Button disabled={document.isReadOnly || figures.length === 0} onclick={() => convertDrawing(data.file)}>
    {t('convert')}
  </Button>
</div>
{#if error}<Notice
    tone="error"
    text={t('errorAt', { line: error.line, message: local(error.message) })}
  />{/if}
{#if document.error}
  <EmptyState text={errorText(document.error)} />
{:else if picture && figures.length > 0}
  <Canvas
    {picture}
    framing={picture}
    name={baseName(data.file).replace(/\.gwf$/i, '')}
    {selected}
    imageOf={async ({ id }) => wholeContent(bytesOfLink(figures[id] as NodeFigure))}
    onselect={select}
    onopen={open}
    {onmenu}
  />
  <SelectionBar {visible} />
{:else if picture && document.isLoaded}
  <EmptyState text={t('noFacts')} />
{/if}
