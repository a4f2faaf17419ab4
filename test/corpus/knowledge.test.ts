import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { articlesOf } from '../../main/knowledge/article.ts';
import { sceneOf } from '../../main/knowledge/scene.ts';
import { scsViewOf } from '../../main/knowledge/scs-view.ts';
import { sketchOf } from '../../main/knowledge/sketch.ts';
import { isNode } from '../../main/memory/sc-type.ts';
import { compileScs } from '../../main/scs/compiler.ts';
import { hasErrors } from '../../main/scs/facts.ts';
import { readDrawing } from '../../main/scs/gwf/read-drawing.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { pictureOfDrawing } from '../../renderer/scg/drawing-picture.ts';
import { diagramOf, LETTERING, overlapsIn, readerOf } from '../knowledge/support.ts';

const CORPORA = new URL('../../../shared/corpus/', import.meta.url);
const sample = <Item>(items: Item[], count: number) =>
  items.filter((_, index) => index % Math.ceil(items.length / count) === 0);

test.each(readdirSync(CORPORA).filter((name) => !name.includes('.')))(
  '%s can be read and drawn, with no labels overlapping',
  async (name) => {
    const workspace = await Workspace.open({
      path: fileURLToPath(new URL(name, CORPORA)),
      inMemory: true,
      bare: true,
    });
    onTestFinished(() => workspace.close());
    const { memory } = workspace;

    for (const element of sample(
      [...memory.elements()].filter((addr) => isNode(memory.typeOf(addr))),
      40,
    )) {
      expect(articlesOf(readerOf(memory), { element }, {}).items[0].term.id).toBe(element);
      const { text } = scsViewOf(readerOf(memory, { expert: true }), { element }, { whole: 50 });
      expect(hasErrors(compileScs(text, '')), text).toBe(false);
      const { picture } = await diagramOf(sceneOf(readerOf(memory), { element }, {}));
      expect(overlapsIn(picture), `element ${element}`).toEqual([]);
    }
    const files = Object.groupBy(workspace.sourceFiles(), (file) => file.slice(-3));
    for (const file of sample(files.scs!, 10)) {
      const { picture } = await diagramOf(sketchOf(memory, { text: workspace.textOf(file)! }).scene);
      expect(overlapsIn(picture), file).toEqual([]);
    }
    for (const file of files.gwf ?? []) {
      const { figures } = readDrawing(workspace.textOf(file)!, file);
      expect(pictureOfDrawing(figures, LETTERING).shapes, file).toHaveLength(figures.length);
    }
  },
);
