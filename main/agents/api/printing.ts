import { inspect } from 'node:util';

/** Sets what `console.log` shows of a class's objects. As a method it would put a Node type into the typings. */
export function printAs<T>({ prototype }: { prototype: T }, show: (value: T) => unknown): void {
  Object.defineProperty(prototype, inspect.custom, {
    value(this: T) {
      return show(this);
    },
  });
}
