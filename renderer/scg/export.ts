import type { SceneElement } from '../../main/workbench/api/knowledge.ts';
import { download } from '../knowledge/download.ts';
import type { Picture } from './picture.ts';
import { sizeOf, svgOf } from './svg.ts';

/** Gives the `data:` address of a picture link. */
export type ImageSource = (element: SceneElement) => Promise<string>;

const PNG_SCALE = 2;
/** A canvas beyond these comes out empty. */
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 64_000_000;

async function pngOf(svg: Blob, picture: Picture): Promise<Blob> {
  const { width, height } = sizeOf(picture);
  const scale = Math.min(
    PNG_SCALE,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function exportPicture(
  picture: Picture,
  name: string,
  format: 'svg' | 'png',
  imageOf: ImageSource,
): Promise<void> {
  const links = picture.shapes.filter(({ image }) => image).map(({ element }) => element);
  const images = await Promise.all(links.map(async (link) => [link.id, await imageOf(link)] as const));
  const svg = new Blob([svgOf(picture, name, new Map(images))], { type: 'image/svg+xml' });
  download(name, format, format === 'svg' ? svg : await pngOf(svg, picture));
}
