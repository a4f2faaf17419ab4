import type { ElementRef, Language, ReadingOptions, Subject } from '../../main/workbench/api/knowledge.ts';
import { app, openTab, remembered } from '../shell/index.ts';

export type Notation = 'scn' | 'scg' | 'scs';

export const NOTATIONS: { value: Notation; label: string }[] = [
  { value: 'scn', label: 'SCn' },
  { value: 'scg', label: 'SCg' },
  { value: 'scs', label: 'SCs' },
];
export const BROWSER_TAB = 'knowledge';

const LONGEST_HISTORY = 100;

interface Visit {
  subject: Subject;
  /** What was selected when the user left. */
  selected?: ElementRef;
}

export function elementOf(subject: Subject | undefined): ElementRef | undefined {
  if (subject && 'element' in subject) return subject.element;
  return subject && 'structure' in subject ? subject.structure : undefined;
}

/** What all views of knowledge share: the subject with its history, the selection, and the way of reading. */
class Browser {
  readonly #history = remembered<{ visits: Visit[]; at: number }>('knowledge.history', {
    visits: [],
    at: -1,
  });
  readonly notation = remembered<Notation>('knowledge.notation', 'scn');
  readonly expert = remembered('knowledge.expert', false);
  readonly #language = remembered<Language | null>('knowledge.language', null);
  selected: ElementRef | undefined = $state(elementOf(this.subject));

  get subject(): Subject | undefined {
    const { visits, at } = this.#history.value;
    return visits[at]?.subject;
  }

  /** That of the window, until the user picks the other. */
  get language(): Language {
    return this.#language.value ?? app.language;
  }

  set language(language: Language) {
    this.#language.value = language === app.language ? null : language;
  }

  get reading(): ReadingOptions {
    return { language: this.language, expert: this.expert.value };
  }

  canGo(step: -1 | 1): boolean {
    const { visits, at } = this.#history.value;
    return visits[at + step] !== undefined;
  }

  go(step: -1 | 1): void {
    if (!this.canGo(step)) return;
    const [visits, at] = [this.#withSelection(), this.#history.value.at + step];
    this.#history.value = { visits, at };
    this.selected = visits[at].selected ?? elementOf(visits[at].subject);
  }

  visit(subject: Subject): void {
    if (JSON.stringify(subject) !== JSON.stringify(this.subject)) {
      const earlier = this.#withSelection().slice(0, this.#history.value.at + 1);
      const visits = [...earlier, { subject }].slice(-LONGEST_HISTORY);
      this.#history.value = { visits, at: visits.length - 1 };
    }
    this.selected = elementOf(subject);
  }

  #withSelection(): Visit[] {
    const { visits, at } = this.#history.value;
    return visits.map((visit, index) => (index === at ? { ...visit, selected: this.selected } : visit));
  }
}

let instance: Browser | undefined;

/** Made when the page has its workspace, since remembered values are not there before. */
export function browser(): Browser {
  if (!instance) $effect.root(() => void (instance = new Browser()));
  return instance!;
}

export interface ShowOptions {
  /** By default, the one that was used last. */
  notation?: Notation;
  beside?: boolean;
  /** False leaves the keyboard where it is. */
  focus?: boolean;
}

/** Shows a subject in the knowledge browser's tab, and adds it to the history. */
export function showKnowledge(subject: Subject, { notation, ...where }: ShowOptions = {}): void {
  if (notation) browser().notation.value = notation;
  browser().visit(subject);
  openTab(BROWSER_TAB, {}, where);
}
