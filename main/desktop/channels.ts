/** The messages between the preload and the main process. */
export const Channel = {
  PickFolder: 'pick-folder',
  Command: 'command',
  ShowsWorkspace: 'shows-workspace',
  OpenFile: 'open-file',
  UnsavedFiles: 'unsaved-files',
  SaveAll: 'save-all',
  SavedAll: 'saved-all',
} as const;
