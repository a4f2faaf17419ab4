import { expect, test } from 'vitest';
import { newFilePath } from '../../renderer/files/typed-path.ts';

test.each([
  ['kb/books.scs', 'kb', 'kb/books.scs'],
  ['kb/v1.2.scs', 'kb', 'kb/v1.2.scs'],
  ['kb/kb/books.scs', 'kb', 'kb/kb/books.scs'],
  ['kb\\notes.md', 'kb', 'kb/notes.md'],
  ['kb/books.scs.scs', 'kb', 'kb/books.scs'],
  ['kb/new/books.scs.scs', 'kb', 'kb/new/books.scs'],
  ['kb/kb\\books.scs.scs', 'kb', 'kb/books.scs'],
  ['kb/modules/adviser/index.ts.scs', 'kb', 'modules/adviser/index.ts'],
  ['repo.path.scs', '', 'repo.path'],
])('a new file typed as %s in "%s" is %s', (text, folder, path) => {
  expect(newFilePath(text, folder, ['kb'])).toBe(path);
});
