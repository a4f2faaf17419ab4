// A misspelt name is no error in SCs: it quietly makes a new element. These hints point such names out.
import type { Diagnostic } from '../scs/diagnostic.ts';
import { scopeOf } from '../scs/facts.ts';
import { fixTitles } from '../scs/messages.ts';
import { TYPE_KEYNODES, typeKeynode } from '../scs/vocabulary.ts';
import type { ScsDocument } from './document.ts';
import { editDistance, lettersOf, mayBeWithin } from '../scs/likeness.ts';
import { nearMiss } from './messages.ts';
import { fold, type IndexedName } from './name-index.ts';
import type { Surroundings } from './surroundings.ts';

type Spelling = Omit<IndexedName, 'element'>;

const SHORTEST = 5;
/** From this length on, two slips are taken for a misspelling too. */
const LONG = 12;
/** Each is compared with every known name, so a text of thousands of new names would be slow to type in. */
const MOST_SUSPECTS = 100;

function spell(text: string): Spelling {
  const folded = fold(text);
  return { text, folded, letters: lettersOf(folded) };
}

export function nearMisses(around: Surroundings, document: ScsDocument): Diagnostic[] {
  const suspects = suspectsIn(around, document).map(spell);
  if (suspects.length === 0) return [];
  const ownNames = [...document.mentions].filter(([, uses]) => uses.length > 1).map(([name]) => name);
  const known = [...ownNames, ...TYPE_KEYNODES.keys(), ...namesOpenElsewhere(around, document)].map(spell);
  for (const stored of around.names.systemNames()) known.push(stored);
  return suspects.flatMap((suspect) => {
    const near = nearNames(suspect, known);
    if (near.length === 0 || isUsedElsewhere(around, document, suspect.text)) return [];
    const likely = near.find((name) => isEstablished(around, document, name));
    if (!likely) return [];
    const place = document.placeOf(document.mentions.get(suspect.text)![0]);
    return {
      ...place,
      severity: 'hint' as const,
      code: 'near-miss',
      message: nearMiss.message(suspect.text, likely),
      fixes: [{ title: fixTitles.replace(likely), edits: [{ ...place, text: likely }] }],
    };
  });
}

/** Names that are used once, without being given a type or a main identifier. The unsaved ones come first. */
function suspectsIn(around: Surroundings, document: ScsDocument): string[] {
  const isIntroduced = (name: string): boolean =>
    document.facts.typedAt.has(document.elementOf(name) ?? -1) || document.mainIdentifiersOf(name).length > 0;
  const once = [...document.mentions]
    .filter(([name, uses]) => uses.length === 1 && uses[0].kind === 'name' && name.length >= SHORTEST)
    .map(([name]) => name)
    .filter((name) => !typeKeynode(name) && !isIntroduced(name));
  const { unsaved = [], stored = [] } = Object.groupBy(once, (name) =>
    around.elementOf(name) ? 'stored' : 'unsaved',
  );
  return [...unsaved, ...stored].slice(0, MOST_SUSPECTS);
}

function namesOpenElsewhere(around: Surroundings, document: ScsDocument): string[] {
  return [...around.open.values()]
    .filter((other) => other !== document)
    .flatMap((other) => [...other.mentions.keys()].filter((name) => other.isShared(name)));
}

function isUsedElsewhere(around: Surroundings, document: ScsDocument, name: string): boolean {
  if (!document.isShared(name)) return false;
  if ([...around.open.values()].some((other) => other !== document && other.mentions.has(name))) return true;
  const element = around.elementOf(name);
  return element !== 0 && around.project.isKnownBeyond(document.source.file, element);
}

/** Not a name that is itself used once, or that only the saved version of this text has. */
function isEstablished(around: Surroundings, document: ScsDocument, name: string): boolean {
  const keynode = typeKeynode(name);
  if (keynode) return keynode.replacement === undefined;
  const uses = document.mentions.get(name)?.length ?? 0;
  const isTyped = uses > 0 && document.facts.typedAt.has(document.elementOf(name) ?? -1);
  return uses > 1 || isTyped || isUsedElsewhere(around, document, name);
}

/** The nearest first. */
function nearNames(suspect: Spelling, known: Spelling[]): string[] {
  const limit = suspect.text.length >= LONG ? 2 : 1;
  const near: { text: string; distance: number }[] = [];
  for (const { text, folded, letters } of known) {
    if (
      Math.abs(folded.length - suspect.folded.length) > limit ||
      !mayBeWithin(limit, letters, suspect.letters)
    )
      continue;
    const distance = editDistance(folded, suspect.folded, limit);
    if (distance <= limit && !areSiblings(text, suspect.text)) near.push({ text, distance });
  }
  return near.sort((a, b) => a.distance - b.distance).map(({ text }) => text);
}

/** Names that differ on purpose: in a number, a short last part (`lang_en`, `lang_de`), or in sort. */
function areSiblings(one: string, other: string): boolean {
  const stem = (name: string): string => name.replace(/_[a-z]{1,2}$/i, '').replace(/_?\d+/g, '');
  const isOtherSort =
    scopeOf(one) !== scopeOf(other) || one.replace(/^\.*_/, '') === other.replace(/^\.*_/, '');
  return isOtherSort || stem(one) === stem(other);
}
