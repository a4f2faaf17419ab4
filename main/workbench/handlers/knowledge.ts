import { z, type ZodType } from 'zod';
import type { SourceMap } from '../../agents/specification/source-map.ts';
import { articlesOf } from '../../knowledge/article.ts';
import { wholeContent } from '../../knowledge/content.ts';
import { queryAsCsv } from '../../knowledge/csv.ts';
import { overviewOf } from '../../knowledge/overview.ts';
import { answerQuery } from '../../knowledge/query.ts';
import { Reader, type LocalNames } from '../../knowledge/reader.ts';
import { sceneOf } from '../../knowledge/scene.ts';
import { scsViewOf } from '../../knowledge/scs-view.ts';
import { search } from '../../knowledge/search.ts';
import { sketchOf } from '../../knowledge/sketch.ts';
import type { ReadingOptions } from '../../knowledge/types.ts';
import type { KnowledgeRequests } from '../api/knowledge.ts';
import { handle, type Area, type Handler } from '../area.ts';
import { convertDrawing } from '../files/drawing-conversion.ts';
import type { EngineServices } from '../services.ts';

const LEAST_PAUSE_MS = 60;
/** Views of a memory that never rests take no more than a fifth of the engine's time. */
const PAUSE_PER_MS_OF_WORK = 4;
const LONGEST_PAUSE_MS = 10_000;

const text = z.string();
const count = z.int().nonnegative();
const language = z.enum(['en', 'ru']);
const element = z.union([count, text]);
const subject = z.union([
  z.object({ element }),
  z.object({ structure: element }),
  z.object({ query: text }),
  z.object({ search: text }),
]);
const limits = z.record(text, count);
const view = z.object({ subject, limits, language, expert: z.boolean() });
const listing = z.object({ text, language, limit: count });
const conversion = z.object({ file: text.regex(/\.gwf$/i, 'expected a .gwf file'), replace: z.boolean() });

export function createArea({ workspace, specifications, notify }: EngineServices): Area<KnowledgeRequests> {
  const { memory } = workspace;
  let timer: NodeJS.Timeout | undefined;
  let restUntil = 0;

  function announce(): void {
    const pause = Math.min(Math.max(LEAST_PAUSE_MS, restUntil - performance.now()), LONGEST_PAUSE_MS);
    timer ??= setTimeout(() => {
      timer = undefined;
      notify('knowledge.changed', null);
    }, pause);
  }

  function localNames(): LocalNames {
    let map: SourceMap | undefined;
    return (addr) => (map ??= specifications.checker.mapOf(memory, specifications.sources)).localName(addr);
  }

  function reading<Params extends object, Result>(
    schema: ZodType<Params>,
    read: (reader: Reader, params: Params) => Result,
    options: Partial<ReadingOptions> = {},
  ): Handler<Params, Result> {
    return handle(schema, (params) => {
      const start = performance.now();
      try {
        return read(
          new Reader(memory, { language: 'en', expert: false, ...params, ...options }, localNames()),
          params,
        );
      } finally {
        const end = performance.now();
        restUntil = Math.max(restUntil, end + (end - start) * PAUSE_PER_MS_OF_WORK);
      }
    });
  }

  const stopListening = memory.onChange(announce);
  // A save that only moves sentences changes no element, but does change where each is stated.
  workspace.on('synced', announce);

  return {
    requests: {
      'knowledge.search': reading(listing, (reader, { text, limit }) => search(reader, text, limit)),
      'knowledge.overview': reading(z.object({ language }), overviewOf),
      'knowledge.terms': reading(z.object({ elements: z.array(element), language }), (reader, { elements }) =>
        elements.map((each) => reader.find(each)).map((addr) => (addr === 0 ? null : reader.termOf(addr))),
      ),
      'knowledge.origins': reading(z.object({ element }), (reader, params) =>
        workspace.origins(reader.require(params.element)),
      ),
      'knowledge.content': reading(z.object({ link: element }), (reader, { link }) =>
        wholeContent(memory.contents.bytesOf(reader.require(link))),
      ),
      'knowledge.articles': reading(view, (reader, params) =>
        articlesOf(reader, params.subject, params.limits),
      ),
      'knowledge.scene': reading(view, (reader, params) => sceneOf(reader, params.subject, params.limits)),
      'knowledge.scs': reading(
        z.object({ subject, limits }),
        (reader, params) => scsViewOf(reader, params.subject, params.limits),
        { expert: true },
      ),
      'knowledge.sketch': handle(
        z.object({ text, offset: count.optional(), limit: count.optional() }),
        (params) => sketchOf(memory, params),
      ),
      'knowledge.query': reading(listing, (reader, { text, limit }) => answerQuery(reader, text, limit)),
      'knowledge.csv': reading(z.object({ text, language, expert: z.boolean() }), (reader, { text }) =>
        queryAsCsv(reader, text),
      ),
      'knowledge.convertDrawing': handle(conversion, async ({ file, replace }) => {
        const changes = convertDrawing(workspace, file, replace);
        await workspace.sync(changes.map((change) => change.file));
        notify('files.changed', changes);
        return { file: changes[0].file };
      }),
    },
    dispose() {
      clearTimeout(timer);
      stopListening();
      workspace.off('synced', announce);
    },
  };
}
