/** What the desktop application's preload adds to the page as `window.ostisDesktop`. A browser has none. */
export interface DesktopBridge {
  /** The native folder dialog; `null` if it was cancelled. */
  pickFolder(title: string): Promise<string | null>;
  /** A native menu asks for a command of the window, by its id. */
  onCommand(listener: (id: string) => void): void;
  /** The system asks to show a file of this page's workspace, named as in `files.read`. */
  onOpenFile(workspace: string | undefined, listener: (file: string) => void): void;
  /** Told whenever the set of files with unsaved text changes. */
  setUnsavedFiles(files: string[]): void;
  /** The application asks to save everything; the answer is whether nothing is left unsaved. */
  onSaveAll(listener: () => Promise<boolean>): void;
}
