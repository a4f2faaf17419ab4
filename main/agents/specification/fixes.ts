// The safe quick fixes. A fix is offered only where the text lets it be made without losing anything else.
import { isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isConnector, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized, QuickFix, TextEdit } from '../../scs/diagnostic.ts';
import {
  addClause,
  addToContour,
  removeItem,
  replace,
  respell,
  type Splice,
} from '../../scs/editing/splices.ts';
import { scopeOf } from '../../scs/facts.ts';
import type { Finding } from './finding.ts';
import { Labels } from './labels.ts';
import type { Mention, ParsedFile, SourceMap } from './source-map.ts';
import { targetsOf } from './stated.ts';
import { ACTION_KINDS, LEGACY_NAMES, OBSOLETE_EVENT_CLASSES } from './vocabulary.ts';

const titles = {
  add: (text: string): Localized => ({ en: `Add '${text}'`, ru: `Добавить «${text}»` }),
  rename: (name: string): Localized => ({ en: `Rename to '${name}'`, ru: `Переименовать в «${name}»` }),
  turnRound: { en: 'Turn the inclusion round', ru: 'Развернуть включение' },
  dropRepeat: { en: 'Remove the repeat', ru: 'Удалить повтор' },
  makePair: { en: "Make it a '=>' pair", ru: 'Сделать парой «=>»' },
  swapEnds: { en: 'Swap the ends of the pair', ru: 'Поменять концы пары местами' },
};

function editsOf(file: ParsedFile, splices: (Splice | undefined)[] = []): TextEdit[] {
  return splices.flatMap((splice) => (splice ? [{ ...file.placeOf(splice), text: splice.text }] : []));
}

function offer(title: Localized, edits: TextEdit[] | undefined): QuickFix[] {
  return edits?.length ? [{ title, edits }] : [];
}

function state(subject: Mention | undefined, clause: string): QuickFix[] {
  if (!subject) return [];
  return offer(
    titles.add(clause),
    editsOf(subject.file, [addClause(subject.file.outline, subject.term, clause)]),
  );
}

export class Fixer {
  private readonly memory: ScMemory;
  private readonly map: SourceMap;
  private readonly labels: Labels;

  constructor(memory: ScMemory, map: SourceMap) {
    this.memory = memory;
    this.map = map;
    this.labels = new Labels(memory, map.localName);
  }

  fixesOf(finding: Finding): QuickFix[] {
    const { memory, map } = this;
    const { subject, element, connectors } = finding;
    const described = (): Mention | undefined => map.endOf(map.descriptionOf(subject), subject);
    switch (finding.code) {
      case 'implementation-kind-missing':
        return state(described(), '<- platform_dependent_abstract_sc_agent');
      case 'implementation-orphan':
        return this.turnInclusion(subject);
      case 'abstract-class-missing':
        return hasType(memory.typeOf(subject), ScType.ConstNode)
          ? state(described(), '<- abstract_sc_agent')
          : [];
      case 'primary-condition-multiple':
        return this.dropOneOf(
          connectors.filter((one) => connectors.some((other) => this.areTwins(one, other))),
        );
      case 'primary-condition-not-pair':
      case 'conditions-not-pair':
        return this.makePair(element);
      case 'event-class-obsolete':
        return this.renameEnd(connectors[0], element);
      case 'event-class-unknown':
        return this.swapEnds(connectors[0]);
      case 'action-class-not-class':
        if (memory.typeOf(element) !== ScType.ConstNode) return [];
        return state(map.endOf(connectors[0], element), '<- sc_node_class');
      case 'action-class-no-kind':
        return ACTION_KINDS.flatMap((kind) =>
          state(map.endOf(connectors[0], element), `<= nrel_inclusion: ${kind}`),
        );
      case 'condition-not-closed':
        return this.addEnds(finding);
      case 'duplicate-fact':
        // One pair that is put in its relation twice is still the only pair.
        return new Set(connectors).size > 1 ? this.dropOneOf(connectors) : [];
      case 'legacy-vocabulary':
        return this.renameThroughout(element, connectors);
      case 'condition-ignores-action-class':
        return this.testForClass(finding);
      default:
        return [];
    }
  }

  private turnInclusion(implementation: ScAddr): QuickFix[] {
    const reversed = targetsOf(this.memory, implementation, Keynodes.nrel_inclusion).filter(({ element }) =>
      isMember(this.memory, Keynodes.abstract_sc_agent, element),
    );
    const found = reversed.length === 1 ? this.map.written(reversed[0].connector) : undefined;
    if (!found) return [];
    const { file, written } = found;
    return offer(
      titles.turnRound,
      editsOf(file, respell(file.outline, written, written.connector.backward ? '=>' : '<=')),
    );
  }

  /** Whether two facts lead to different pairs of one type and with the same ends. */
  private areTwins(one: ScAddr, other: ScAddr): boolean {
    const { memory } = this;
    const [first, second] = [memory.targetOf(one), memory.targetOf(other)];
    return (
      first !== second &&
      isConnector(memory.typeOf(first)) &&
      memory.typeOf(first) === memory.typeOf(second) &&
      memory.sourceOf(first) === memory.sourceOf(second) &&
      memory.targetOf(first) === memory.targetOf(second)
    );
  }

  private dropOneOf(connectors: ScAddr[]): QuickFix[] {
    for (const connector of connectors) {
      const found = this.map.written(connector);
      if (found?.written.node.kind !== 'item' || found.written.attributes.length > 1) continue;
      const edits = editsOf(found.file, removeItem(found.file.outline, found.written.node));
      if (edits.length > 0) return offer(titles.dropRepeat, edits);
    }
    return [];
  }

  private makePair(element: ScAddr): QuickFix[] {
    const found = isConnector(this.memory.typeOf(element)) ? this.map.written(element) : undefined;
    if (!found) return [];
    const { file, written } = found;
    return offer(
      titles.makePair,
      editsOf(file, respell(file.outline, written, written.connector.backward ? '<=' : '=>')),
    );
  }

  private renameEnd(pair: ScAddr, eventClass: ScAddr): QuickFix[] {
    const name = OBSOLETE_EVENT_CLASSES.get(this.labels.of(eventClass));
    const end = this.map.endOf(pair, eventClass);
    return name && end ? offer(titles.rename(name), editsOf(end.file, [replace(end.term, name)])) : [];
  }

  private swapEnds(pair: ScAddr): QuickFix[] {
    const found = this.map.written(pair);
    if (!found || !isMember(this.memory, Keynodes.sc_event, this.memory.targetOf(pair))) return [];
    const { file, written } = found;
    const { source, target } = written;
    const swapped = [
      replace(source, file.outline.textOf(target)),
      replace(target, file.outline.textOf(source)),
    ];
    return offer(titles.swapEnds, editsOf(file, swapped));
  }

  private addEnds({ connectors: [arc], others = [] }: Finding): QuickFix[] {
    const [structure, ...ends] = others;
    const mention = this.map.endOf(arc, structure);
    const names = mention ? ends.map((end) => this.nameIn(mention.file, end)) : [];
    return names.includes(undefined) ? [] : state(mention, `-> ${names.join('; ')}`);
  }

  /** The whole file at once, since the primary condition and the initiation condition must agree. */
  private renameThroughout(element: ScAddr, connectors: ScAddr[]): QuickFix[] {
    const old = this.labels.of(element);
    const name = LEGACY_NAMES.get(old);
    if (!name) return [];
    const places = connectors.flatMap((connector) => this.map.placeOf(connector) ?? []);
    const files = new Set(places.flatMap((place) => this.map.fileOf(place) ?? []));
    const edits = [...files].flatMap((file) => {
      const mentions = file.outline.nodes.filter((node) => node.kind === 'name' && node.text === old);
      return editsOf(
        file,
        mentions.map((mention) => replace(mention, name)),
      );
    });
    return offer(titles.rename(name), edits);
  }

  private testForClass({ element, connectors: [eventArc], others = [] }: Finding): QuickFix[] {
    const [actionClass, ...otherClasses] = others;
    const action = this.map.endOf(eventArc, element);
    if (!action || otherClasses.length > 0) return [];
    const { file, term } = action;
    const contour = file.outline.contourAround(term);
    const className = this.nameIn(file, actionClass);
    if (!contour || !className) return [];
    const actionName = file.outline.nameOf(term);
    if (!actionName)
      return file.outline.parentOf(term)?.kind === 'item' ? state(action, `<-_ ${className}`) : [];
    const test = `${className} _-> ${actionName}`;
    return offer(titles.add(test), editsOf(file, [addToContour(file.outline, contour, `${test};;`)]));
  }

  private nameIn(file: ParsedFile, element: ScAddr): string | undefined {
    const name = this.labels.nameOf(element);
    const isForeign =
      name && scopeOf(name) === 'local' && this.map.placeOf(element)?.file !== file.source.file;
    return isForeign ? undefined : name;
  }
}
