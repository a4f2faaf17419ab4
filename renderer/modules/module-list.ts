import { live, request } from '../shell/index.ts';

export const moduleList = live(() => request('modules.list'), 'modules.changed');
