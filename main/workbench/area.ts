// How an area of the API is answered. `api/<area>.ts` has its types, and `handlers/<area>.ts` exports:
//
//   export function createArea({ workspace, notify }: EngineServices): Area<ThingsRequests> {
//     const stop = workspace.onSomething(() => notify('things.changed', null));
//     return {
//       requests: {
//         'things.count': handle(z.void(), () => 3),
//         'things.get': handle(z.object({ name: z.string() }), ({ name }) => …),
//       },
//       dispose: stop,
//     };
//   }
//
// An area is loaded by its first request, and notifies only from then on. Parameters, results and
// payloads are plain JSON. To refuse, throw a WorkbenchError.
import type { ZodType } from 'zod';
import { WorkbenchError } from './api/protocol.ts';

/** Tells one connected window from another. */
export type ClientId = number;

export type Handler<Params, Result> = {
  schema: ZodType<Params>;
  run(params: Params, client: ClientId): Result | Promise<Result>;
};

export type Handlers<Requests> = {
  [M in keyof Requests]: Requests[M] extends { params: infer P; result: infer R } ? Handler<P, R> : never;
};

export interface Area<Requests> {
  requests: Handlers<Requests>;
  /** A window has gone: free what was kept for it. */
  disconnect?(client: ClientId): void;
  dispose?(): void;
}

export function handle<Params, Result>(
  schema: ZodType<Params>,
  run: (params: Params, client: ClientId) => Result | Promise<Result>,
): Handler<Params, Result> {
  return { schema, run };
}

export function unknownMethod(method: string): WorkbenchError {
  return new WorkbenchError('unknown-method', {
    en: `There is no request named "${method}".`,
    ru: `Запроса «${method}» не существует.`,
  });
}

/** Finds the method's handler, checks the parameters and runs it. */
export function answer(handlers: object, method: string, params: unknown, client: ClientId): unknown {
  if (!Object.hasOwn(handlers, method)) throw unknownMethod(method);
  const handler = (handlers as Record<string, Handler<unknown, unknown>>)[method];
  const parsed = handler.schema.safeParse(params);
  if (parsed.success) return handler.run(parsed.data, client);
  const [{ path, message }] = parsed.error.issues;
  const place = ['params', ...path.map(String)].join('.');
  throw new WorkbenchError('invalid-params', {
    en: `Wrong ${place} in ${method}: ${message}`,
    ru: `Неверное значение ${place} в ${method}: ${message}`,
  });
}
