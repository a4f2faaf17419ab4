// Built as one CommonJS file: a sandboxed preload cannot be an ES module, and can require only Electron.
import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '../workbench/api/desktop.ts';
import { Channel } from './channels.ts';

// No listener is given the event, which would hand `ipcRenderer` to the page.
const bridge: DesktopBridge = {
  pickFolder: (title) => ipcRenderer.invoke(Channel.PickFolder, title),
  setUnsavedFiles: (files) => ipcRenderer.send(Channel.UnsavedFiles, files),
  onCommand(listener) {
    ipcRenderer.on(Channel.Command, (_event, id: string) => listener(id));
  },
  onOpenFile(workspace, listener) {
    ipcRenderer.on(Channel.OpenFile, (_event, file: string) => listener(file));
    ipcRenderer.send(Channel.ShowsWorkspace, workspace);
  },
  onSaveAll(listener) {
    ipcRenderer.on(Channel.SaveAll, () => {
      void listener()
        .catch(() => false)
        .then((saved) => ipcRenderer.send(Channel.SavedAll, saved));
    });
  },
};

contextBridge.exposeInMainWorld('ostisDesktop', bridge);
