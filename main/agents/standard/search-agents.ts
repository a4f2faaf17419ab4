import { ScActionInitiatedAgent, type ScAction, type ScAddr } from '../index.ts';
import { neighbourhood } from './neighbourhood.ts';
import { relationLinks } from './relation-links.ts';
import { Search } from './search.ts';
import * as searches from './simple-searches.ts';

abstract class SearchAgent extends ScActionInitiatedAgent {
  override readonly ignoresDeactivation = true;

  protected run(action: ScAction, find: (search: Search) => void): void {
    this.context.transaction(() => {
      const search = new Search(this.context);
      find(search);
      search.finish(action.addr);
    });
  }
}

/** Its argument is the newest member of the action, whatever its role. Without one the result is empty. */
abstract class ElementSearchAgent extends SearchAgent {
  protected abstract readonly find: (search: Search, element: ScAddr) => unknown;

  doProgram(action: ScAction): void {
    this.run(action, (search) => {
      const newest = search.graph.membersOf(action.addr).sort((a, b) => b.connector - a.connector)[0];
      if (!newest) return;
      search.hidesSystemElements = !search.isSystem(newest.other);
      search.add(newest.other);
      this.find(search, newest.other);
    });
  }
}

export class MembersSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_output_const_pos_arcs';
  protected readonly find = searches.members;
}

export class MembersWithRolesSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_output_const_pos_arcs_with_rel';
  protected readonly find = searches.membersWithRoles;
}

export class HoldersSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_input_const_pos_arcs';
  protected readonly find = searches.holders;
}

export class HoldersWithRolesSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_input_const_pos_arcs_with_rel';
  protected readonly find = searches.holdersWithRoles;
}

export class IdentifiersSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_identifiers';
  protected readonly find = searches.identifiers;
}

export class DecompositionSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_decomposition';
  protected readonly find = searches.decomposition;
}

export class SubclassesSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_subclasses_in_quasybinary_relation';
  protected readonly find = searches.subclasses;
}

export class SuperclassesSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_all_superclasses_in_quasybinary_relation';
  protected readonly find = searches.superclasses;
}

export class NeighbourhoodSearchAgent extends ElementSearchAgent {
  readonly actionClass = 'action_search_full_semantic_neighborhood';
  protected readonly find = neighbourhood;
}

export class IdentifiedElementsSearchAgent extends SearchAgent {
  readonly actionClass = 'action_search_all_identified_elements';

  doProgram(action: ScAction): void {
    this.run(action, searches.identifiedElements);
  }
}

export class RelationLinksSearchAgent extends SearchAgent {
  readonly actionClass = 'action_search_links_of_relation_connected_with_element';

  doProgram(action: ScAction): void {
    const [element, relation] = action.getArguments(2);
    if (element === 0 || relation === 0) action.finishUnsuccessfully();
    else this.run(action, (search) => relationLinks(search, element, relation));
  }
}
