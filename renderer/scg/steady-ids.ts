import type { Scene, SceneElement } from '../../main/workbench/api/knowledge.ts';

/** Elements of a text are numbered in its order, so an edit renumbers them. This gives each the id that it had. */
export class SteadyIds {
  #known = new Map<string, number>();
  #last = 0;

  /** `original` leads from the new ids back to those of the given scene. */
  renumber(scene: Scene): { scene: Scene; original: Map<number, number> } {
    const known = new Map<string, number>();
    const repeats = new Map<string, number>();
    const ids = new Map<number | undefined, number>();
    for (const { id, type, label, content, source, target } of scene.elements) {
      const likeness = JSON.stringify(label ?? [type, content?.stamp, ids.get(source), ids.get(target)]);
      repeats.set(likeness, (repeats.get(likeness) ?? 0) + 1);
      const signature = `${repeats.get(likeness)} ${likeness}`;
      ids.set(id, this.#known.get(signature) ?? ++this.#last);
      known.set(signature, ids.get(id)!);
    }
    this.#known = known;
    const elements = scene.elements.map((element): SceneElement => {
      const [id, source, target, within] = [element.id, element.source, element.target, element.within].map(
        (old) => ids.get(old),
      );
      return { ...element, id: id!, source, target, within };
    });
    const original = new Map(scene.elements.map(({ id }) => [ids.get(id)!, id]));
    return { scene: { ...scene, elements }, original };
  }
}
