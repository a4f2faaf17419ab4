<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import PanelBottom from '@lucide/svelte/icons/panel-bottom';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Search from '@lucide/svelte/icons/search';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import { app, runCommand, type Command } from '../shell/index.ts';
  import { describeKeys } from '../shell/keys.ts';
  import { IconButton, showMenu, type MenuItem } from '../ui/index.ts';
  import { commandItems } from './command-menu.ts';
  import { isChosen, LANGUAGE_COMMANDS, THEME_COMMANDS } from './contribution.ts';
  import { t } from './messages.ts';

  const [quickOpen] = $derived(commandItems('palette.files'));

  function choices(commands: Command[]): MenuItem[] {
    return commands.map((command) => ({
      label: command.title(),
      checked: isChosen(command),
      run: command.run,
    }));
  }

  function showWorkspaceMenu(button: Element): Promise<void> {
    return showMenu(
      button,
      commandItems('workspace.new', 'workspace.open', 'workspace.recent', 'workspace.demos'),
      commandItems(app.workspace?.trusted ? 'workspace.distrust' : 'workspace.trust', 'workspace.close'),
    );
  }
</script>

<header>
  <div class="start">
    <img src="./icon.svg" alt="" width="18" height="18" />
    {#if app.workspace}
      <h1 class="visually-hidden">OSTIS Workstation</h1>
      <button
        class="workspace"
        aria-haspopup="menu"
        aria-label={t('workspaceMenu', { name: app.workspace.name })}
        title={app.workspace.path}
        onclick={({ currentTarget }) => showWorkspaceMenu(currentTarget)}
      >
        <span class="truncate">{app.workspace.name}</span><ChevronDown size={13} />
      </button>
    {/if}
  </div>
  {#if app.workspace && quickOpen}
    <button class="find muted small" onclick={quickOpen.run}>
      <Search size={13} /><span class="truncate grow">{quickOpen.label}</span>
      <kbd>{describeKeys(quickOpen.keys ?? '')}</kbd>
    </button>
  {/if}
  <div class="end">
    {#if app.workspace}
      <IconButton
        icon={PanelLeft}
        label={t('toggleSideBar')}
        keys="Mod+B"
        onclick={() => runCommand('layout.toggleSideBar')}
      />
      <IconButton
        icon={PanelBottom}
        label={t('togglePanel')}
        keys="Mod+J"
        onclick={() => runCommand('layout.togglePanel')}
      />
    {/if}
    <IconButton
      icon={Settings2}
      label={t('appearance')}
      aria-haspopup="menu"
      onclick={({ currentTarget }) =>
        showMenu(currentTarget, choices(THEME_COMMANDS), choices(LANGUAGE_COMMANDS))}
    />
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
    height: 38px;
    padding: 0 10px 0 13px;
    border-bottom: 1px solid var(--border);
    user-select: none;
  }

  .start,
  .end {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 10px;
    min-width: 0;
  }

  .end {
    justify-content: flex-end;
    gap: 4px;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: var(--control-height);
    padding: 0 8px;
    border-radius: var(--radius);
  }

  .workspace {
    margin-left: 7px;
    font-weight: 600;
  }

  .workspace:hover {
    background: var(--hover);
  }

  .find {
    width: min(400px, 36vw);
    border: 1px solid var(--border);
    background: var(--surface);
  }

  .find:hover {
    border-color: var(--border-strong);
  }
</style>
