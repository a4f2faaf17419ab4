import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MessageKey, Translate } from './messages.ts';

export interface MenuContext {
  t: Translate;
  isMac: boolean;
  hasWorkspace: boolean;
  recent: { path: string }[];
  open(path: string): void;
  /** Runs a command of the page. */
  runCommand(id: string): void;
  pressWithControl(key: string): void;
}

const SEPARATOR: Item = { type: 'separator' };
const WITHOUT_WORKSPACE = ['workspace.new', 'workspace.open', 'palette.commands'];

/** Electron's own labels are in English only. */
const role = (t: Translate, name: Item['role'] & MessageKey): Item => ({ role: name, label: t(name) });

/** The keys are only shown: the page handles them itself, in any keyboard layout. */
function command(context: MenuContext, id: string, label: MessageKey, accelerator?: string): Item {
  return {
    id,
    label: context.t(label),
    accelerator,
    registerAccelerator: false,
    enabled: context.hasWorkspace || WITHOUT_WORKSPACE.includes(id),
    click: () => context.runCommand(id),
  };
}

/**
 * These roles do not reach the editor, which has a history and a selection of its own, so the item presses its key.
 * On macOS only the role makes that key work in a plain text field.
 */
function editing(context: MenuContext, name: 'undo' | 'redo' | 'selectAll', key: string): Item {
  if (context.isMac) return role(context.t, name);
  return {
    label: context.t(name),
    accelerator: `Ctrl+${key}`,
    registerAccelerator: false,
    click: () => context.pressWithControl(key),
  };
}

function fileMenu(context: MenuContext): Item[] {
  const { t, isMac } = context;
  const recent = context.recent.map(({ path }) => ({
    // A single ampersand would mark a mnemonic.
    label: path.replaceAll('&', '&&'),
    click: () => context.open(path),
  }));
  return [
    command(context, 'workspace.new', 'newSystem'),
    command(context, 'workspace.open', 'openFolder', 'CmdOrCtrl+O'),
    { label: t('openRecent'), enabled: recent.length > 0, submenu: recent },
    SEPARATOR,
    command(context, 'files.newFile', 'newFile', 'Alt+N'),
    command(context, 'palette.files', 'goToFile', 'CmdOrCtrl+P'),
    command(context, 'editor.save', 'save', 'CmdOrCtrl+S'),
    command(context, 'editor.saveAll', 'saveAll', 'CmdOrCtrl+Alt+S'),
    SEPARATOR,
    command(context, 'tabs.close', 'closeTab', 'CmdOrCtrl+W'),
    command(context, 'workspace.close', 'startPage'),
    ...(isMac ? [] : [SEPARATOR, role(t, 'quit')]),
  ];
}

function editMenu(context: MenuContext): Item[] {
  return [
    editing(context, 'undo', 'Z'),
    editing(context, 'redo', 'Y'),
    SEPARATOR,
    ...textMenu(context.t, true),
    editing(context, 'selectAll', 'A'),
    SEPARATOR,
    command(context, 'show.search', 'findInFiles', 'CmdOrCtrl+Shift+F'),
    command(context, 'search.replace', 'replaceInFiles', 'CmdOrCtrl+Shift+H'),
  ];
}

function viewMenu(context: MenuContext): Item[] {
  const { t } = context;
  return [
    command(context, 'palette.commands', 'allCommands', 'CmdOrCtrl+Shift+P'),
    command(context, 'layout.toggleSideBar', 'sideBar', 'CmdOrCtrl+B'),
    command(context, 'layout.togglePanel', 'bottomPanel', 'CmdOrCtrl+J'),
    SEPARATOR,
    // The role's own key is Plus, which needs Shift.
    { ...role(t, 'zoomIn'), accelerator: 'CmdOrCtrl+=' },
    role(t, 'zoomOut'),
    role(t, 'resetZoom'),
    SEPARATOR,
    role(t, 'togglefullscreen'),
    role(t, 'toggleDevTools'),
  ];
}

export function applicationMenu(context: MenuContext): Item[] {
  const { t } = context;
  const common = [
    { label: t('fileMenu'), submenu: fileMenu(context) },
    { label: t('editMenu'), submenu: editMenu(context) },
    { label: t('viewMenu'), submenu: viewMenu(context) },
  ];
  if (!context.isMac) return [...common, { label: t('help'), submenu: [role(t, 'about')] }];

  const hiding = [role(t, 'hide'), role(t, 'hideOthers'), role(t, 'unhide')];
  const own = [
    role(t, 'about'),
    SEPARATOR,
    role(t, 'services'),
    SEPARATOR,
    ...hiding,
    SEPARATOR,
    role(t, 'quit'),
  ];
  return [
    { role: 'appMenu', submenu: own },
    ...common,
    { ...role(t, 'window'), submenu: [role(t, 'minimize'), role(t, 'zoom')] },
  ];
}

/** Also the menu of a text field or a selection, for which Electron has none. */
export function textMenu(t: Translate, isEditable: boolean): Item[] {
  return isEditable ? [role(t, 'cut'), role(t, 'copy'), role(t, 'paste')] : [role(t, 'copy')];
}
