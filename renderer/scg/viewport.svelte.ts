import { type Box, type Point, centreOf, clamp, heightOf, widthOf } from './geometry.ts';

const ZOOMS = { least: 0.02, legible: 0.55, most: 4 };
const MARGIN = 28;

/** Which part of a picture is on screen. A point `p` of the picture is at `p * zoom + (x, y)`. */
export class Viewport {
  width = $state(0);
  height = $state(0);
  x = $state(0);
  y = $state(0);
  zoom = $state(1);
  /** Once the user has moved it, it no longer frames the picture by itself. */
  isMoved = false;
  /** A small picture is framed at this zoom. */
  naturalZoom = 1;

  get shown(): Box {
    const { x, y, zoom, width, height } = this;
    return { left: -x / zoom, top: -y / zoom, right: (width - x) / zoom, bottom: (height - y) / zoom };
  }

  pan(by: Point): void {
    this.isMoved = true;
    this.x += by.x;
    this.y += by.y;
  }

  /** `about` is a point of the screen, which stays where it is. */
  zoomBy(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const zoom = clamp(this.zoom * factor, ZOOMS.least, ZOOMS.most);
    const growth = zoom / this.zoom - 1;
    this.pan({ x: (this.x - about.x) * growth, y: (this.y - about.y) * growth });
    this.zoom = zoom;
  }

  fit(extent: Box): void {
    this.#frame(extent, ZOOMS.least, centreOf(extent));
    this.isMoved = true;
  }

  /** Shows all of the picture if it stays legible so, and otherwise the part around `focus`. */
  frame(extent: Box, focus: Point = { x: extent.left, y: extent.top }): void {
    this.#frame(extent, ZOOMS.legible, focus);
    this.isMoved = false;
  }

  /** Pans just enough to bring a box into view. */
  reveal(box: Box): void {
    const { shown, zoom } = this;
    const shift = (low: number, high: number): number =>
      low > 0 ? low * zoom + MARGIN : high < 0 ? high * zoom - MARGIN : 0;
    const x = shift(shown.left - box.left, shown.right - box.right);
    const y = shift(shown.top - box.top, shown.bottom - box.bottom);
    if (x !== 0 || y !== 0) this.pan({ x, y });
  }

  #frame(extent: Box, leastZoom: number, focus: Point): void {
    const [width, height] = [this.width - 2 * MARGIN, this.height - 2 * MARGIN];
    const zoom = clamp(
      Math.min(width / widthOf(extent), height / heightOf(extent)),
      leastZoom,
      this.naturalZoom,
    );
    const centre = (wanted: number, low: number, high: number, room: number): number => {
      const half = room / zoom / 2;
      return high - low <= 2 * half ? (low + high) / 2 : clamp(wanted, low + half, high - half);
    };
    this.zoom = zoom;
    this.x = this.width / 2 - zoom * centre(focus.x, extent.left, extent.right, width);
    this.y = this.height / 2 - zoom * centre(focus.y, extent.top, extent.bottom, height);
  }
}
