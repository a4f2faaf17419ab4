import { resolve } from 'node:path';
import type { EngineSettings } from '../engine/messages.ts';

/** The options that every command on a workspace takes. */
export interface SharedOptions {
  data?: string;
  bare?: boolean;
  port?: number;
  host?: string;
  token?: string;
  allowOrigin?: string[];
}

export function engineSettings(command: EngineSettings['command'], options: SharedOptions): EngineSettings {
  const { data, bare, port, host, token, allowOrigin } = options;
  return { command, data: data && resolve(data), bare, port, host, token, allowedOrigins: allowOrigin };
}
