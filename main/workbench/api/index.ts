import type { ActionsNotifications, ActionsRequests } from './actions.ts';
import type { AppNotifications, AppRequests } from './app.ts';
import type { FilesNotifications, FilesRequests } from './files.ts';
import type { KnowledgeNotifications, KnowledgeRequests } from './knowledge.ts';
import type { LanguageNotifications, LanguageRequests } from './language.ts';
import type { ModulesNotifications, ModulesRequests } from './modules.ts';
import type { ServerNotifications, ServerRequests } from './server.ts';
import type { SnapshotsNotifications, SnapshotsRequests } from './snapshots.ts';
import type { SpecificationsNotifications, SpecificationsRequests } from './specifications.ts';
import type { StatusNotifications, StatusRequests } from './status.ts';
import type { ToursNotifications, ToursRequests } from './tours.ts';

/** Everything that the window may ask. A method is named `area.name`; its area's file describes it. */
export type Requests = ActionsRequests &
  AppRequests &
  FilesRequests &
  KnowledgeRequests &
  LanguageRequests &
  ModulesRequests &
  ServerRequests &
  SnapshotsRequests &
  SpecificationsRequests &
  StatusRequests &
  ToursRequests;

/** Everything that the window is told unasked. */
export type Notifications = ActionsNotifications &
  AppNotifications &
  FilesNotifications &
  KnowledgeNotifications &
  LanguageNotifications &
  ModulesNotifications &
  ServerNotifications &
  SnapshotsNotifications &
  SpecificationsNotifications &
  StatusNotifications &
  ToursNotifications;

export type Method = keyof Requests;
export type Params<M extends Method> = Requests[M]['params'];
export type Result<M extends Method> = Requests[M]['result'];
export type NotificationName = keyof Notifications;
