import type { Content } from '../../main/workbench/api/knowledge.ts';
import { request } from '../shell/index.ts';

const MOST_KEPT = 100;
const kept = new Map<string, Promise<string>>();

/** All of a link's text, or its picture as a `data:` address. Recent ones are kept until their bytes change. */
export function loadContent(link: number, { stamp }: Content): Promise<string> {
  const key = `${link} ${stamp}`;
  const content = kept.get(key) ?? request('knowledge.content', { link });
  kept.delete(key);
  kept.set(key, content);
  content.catch(() => kept.delete(key));
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!);
  return content;
}
