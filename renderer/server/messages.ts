import { messages } from '../shell/index.ts';

export const t = messages({
  server: { en: 'Server', ru: 'Сервер' },
  running: { en: 'Running', ru: 'Работает' },
  stopped: { en: 'Stopped', ru: 'Остановлен' },
  start: { en: 'Start', ru: 'Запустить' },
  stop: { en: 'Stop', ru: 'Остановить' },
  restart: { en: 'Restart', ru: 'Перезапустить' },
  port: { en: 'Port', ru: 'Порт' },
  anyFreePort: { en: 'Use a free port', ru: 'Занять свободный порт' },
  copyAddress: { en: 'Copy the address', ru: 'Скопировать адрес' },
  startCommand: { en: 'Server: Start', ru: 'Сервер: запустить' },
  stopCommand: { en: 'Server: Stop', ru: 'Сервер: остановить' },
  copyCommand: { en: 'Server: Copy the address', ru: 'Сервер: скопировать адрес' },
  isStopped: { en: 'Server stopped', ru: 'Сервер остановлен' },
  hasFailed: { en: 'No server on port {port}', ru: 'Сервер не запущен: порт {port}' },
  showServer: { en: 'Show the server', ru: 'Показать сервер' },

  connect: { en: 'Connect from code', ru: 'Подключение из кода' },
  language: { en: 'Language', ru: 'Язык' },
  copyCode: { en: 'Copy the code', ru: 'Скопировать код' },

  clients: { en: 'Clients', ru: 'Клиенты' },
  noClients: { en: 'Nobody is connected.', ru: 'Никто не подключён.' },
  client: { en: 'Client {id}', ru: 'Клиент {id}' },
  since: { en: 'Connected at {time}', ru: 'Подключён в {time}' },
  requestCount: { en: '{n} {n|request|requests}', ru: '{n} {n|запрос|запроса|запросов}' },
  moreSubscriptions: {
    en: '{n} more {n|subscription|subscriptions}',
    ru: 'Ещё {n} {n|подписка|подписки|подписок}',
  },

  requests: { en: 'Requests', ru: 'Запросы' },
  noRequests: { en: 'The requests of clients will appear here.', ru: 'Здесь появятся запросы клиентов.' },
  noErrors: { en: 'None of the latest requests failed.', ru: 'Среди последних запросов нет ошибок.' },
  onlyErrors: { en: 'Only errors', ru: 'Только ошибки' },
  pause: { en: 'Pause the log', ru: 'Приостановить журнал' },
  milliseconds: { en: '{time} ms', ru: '{time} мс' },
  details: { en: 'The selected request', ru: 'Выбранный запрос' },
  close: { en: 'Close', ru: 'Закрыть' },
});
