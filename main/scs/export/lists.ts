import { NO_ELEMENT } from '../facts.ts';

/** A list of elements for each element, in typed arrays. An element can be in only one of the lists. */
export class Lists {
  private readonly last: Int32Array;
  private readonly previous: Int32Array;

  constructor(count: number) {
    this.last = new Int32Array(count).fill(NO_ELEMENT);
    this.previous = new Int32Array(count);
  }

  append(key: number, element: number): void {
    this.previous[element] = this.last[key];
    this.last[key] = element;
  }

  has(key: number): boolean {
    return this.last[key] !== NO_ELEMENT;
  }

  of(key: number): number[] {
    const elements: number[] = [];
    for (let element = this.last[key]; element !== NO_ELEMENT; element = this.previous[element])
      elements.push(element);
    return elements.reverse();
  }
}
