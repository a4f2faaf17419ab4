import { messages } from '../shell/messages.ts';

export const t = messages({
  cancel: { en: 'Cancel', ru: 'Отмена' },
  dismiss: { en: 'Dismiss', ru: 'Скрыть' },
  copied: { en: 'Copied', ru: 'Скопировано' },
  notifications: { en: 'Notifications', ru: 'Уведомления' },
});
