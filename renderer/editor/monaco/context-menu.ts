// The window's own menu in place of Monaco's, so that it looks like the others and follows the language.
import { editor, KeyCode, KeyMod } from 'monaco-editor/editor.js';
import { showMenu, type MenuItem } from '../../ui/index.ts';
import { t } from '../messages.ts';

function clipboardItems(code: editor.ICodeEditor): MenuItem[] {
  const isReadOnly = code.getOption(editor.EditorOption.readOnly);
  const item = (label: string, keys: string, action: string, disabled: boolean): MenuItem => ({
    label,
    keys,
    disabled,
    run() {
      code.focus();
      code.trigger('menu', `editor.action.clipboard${action}Action`, null);
    },
  });
  return [
    item(t('cut'), 'Mod+X', 'Cut', isReadOnly),
    item(t('copy'), 'Mod+C', 'Copy', false),
    item(t('paste'), 'Mod+V', 'Paste', isReadOnly),
  ];
}

function belowCaret(code: editor.ICodeEditor): { clientX: number; clientY: number } {
  const { left, top } = code.getDomNode()!.getBoundingClientRect();
  const caret = code.getScrolledVisiblePosition(code.getPosition()!);
  return { clientX: left + (caret?.left ?? 0), clientY: top + (caret ? caret.top + caret.height : 0) };
}

/** It ends with the editor. */
export function addContextMenu(code: editor.ICodeEditor, groups: () => MenuItem[][] = () => []): void {
  const show = (at = new MouseEvent('contextmenu', belowCaret(code))): void =>
    void showMenu(at, ...groups(), clipboardItems(code));
  code.onContextMenu(({ event, target }) => {
    event.preventDefault();
    if (!event.rightButton && !event.ctrlKey) return show();
    if (target.position && !code.getSelection()?.containsPosition(target.position))
      code.setPosition(target.position);
    show(event.browserEvent);
  });
  code.onKeyDown((event) => {
    if (!event.equals(KeyMod.Shift | KeyCode.F10)) return;
    event.preventDefault();
    show();
  });
}
