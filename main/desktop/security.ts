// The window shows our page and nothing else. docs/desktop.md gives the reasons.
import { shell, type WebContents, type WebPreferences } from 'electron';

export const WEB_PREFERENCES: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  // It would download dictionaries.
  spellcheck: false,
  // Not `persist:`. The page's address is new with every run, so a cache on disk would only grow.
  partition: 'workbench',
};

/** For the copy buttons, Paste in the editor's own menu, and presentation mode. */
const GRANTED = ['clipboard-sanitized-write', 'clipboard-read', 'fullscreen'];

const withoutFragment = (url: string): string => url.split('#')[0];

function openOutside(address: string): void {
  const url = URL.parse(address);
  if (url?.protocol === 'https:') shell.openExternal(url.href).catch(console.error);
}

export function confine(contents: WebContents, origin: string): void {
  contents.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: 'deny' };
  });
  contents.on('will-navigate', (event) => {
    // A reload, which is how the page goes to another workspace.
    if (withoutFragment(event.url) === withoutFragment(contents.getURL())) return;
    event.preventDefault();
    openOutside(event.url);
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());

  const isGranted = (permission: string, asker: string): boolean =>
    GRANTED.includes(permission) && URL.parse(asker)?.origin === origin;
  const { session } = contents;
  session.setSpellCheckerEnabled(false);
  session.setPermissionCheckHandler((_contents, permission, asker) => isGranted(permission, asker));
  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isGranted(permission, requestingUrl)),
  );
}
