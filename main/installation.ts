import { join } from 'node:path';

/**
 * The folder that holds package.json, dist/ and kb/. It is one level up both from this source and
 * from its bundle. The desktop package keeps these files outside its archive, so that they are real.
 */
export const INSTALLATION: string = join(import.meta.dirname, '..').replace(
  /app\.asar(?=$|[\\/])/,
  'app.asar.unpacked',
);
