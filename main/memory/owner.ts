/** Who made an element. The workspace gives numbers from `FirstFree` on to source files and modules. */
export const Owner = { RunTime: 0, Core: 1, FirstFree: 2 } as const;
