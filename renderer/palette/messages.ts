import { messages } from '../shell/index.ts';

export const t = messages({
  files: { en: 'Go to a file', ru: 'Перейти к файлу' },
  commands: { en: 'All commands', ru: 'Все команды' },
  placeholder: {
    en: 'File name, name:line, or > for commands',
    ru: 'Имя файла, имя:строка или > для команд',
  },
  noFile: { en: 'No file has such a name.', ru: 'Файла с таким именем нет.' },
  noCommand: { en: 'No command has such a name.', ru: 'Команды с таким названием нет.' },
});
