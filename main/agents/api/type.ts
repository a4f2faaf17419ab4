import { ScError } from '../../memory/errors.ts';
import * as bits from '../../memory/sc-type.ts';
import { editDistance } from '../../scs/likeness.ts';
import { withFallback } from './fallback.ts';

export type ScTypeName = keyof typeof bits.ScType;

/** The type of an element. Equal types are the same object, so `===` compares them. */
export interface ScType {
  /** The bits, as sc-server clients see them. */
  readonly value: number;
  /** Such as `ConstPermPosArc`. */
  readonly name: string;
  /** Whether this type says all that `mask` says: `ConstNodeClass` has `Node`, `Const` and `NodeClass`. */
  has(mask: ScType): boolean;
  /** False for `Unknown` alone. */
  isValid(): boolean;
  /** Links are nodes too. */
  isNode(): boolean;
  isLink(): boolean;
  isConnector(): boolean;
  isArc(): boolean;
  isEdge(): boolean;
  isConst(): boolean;
  isVar(): boolean;
  asConst(): ScType;
  asVar(): ScType;
}

/** Types are objects because addresses are numbers, and iterators and templates take either in one place. */
class InternedType implements ScType {
  readonly value: number;
  readonly name: string;

  constructor(value: number) {
    this.value = value;
    this.name = bits.typeName(value);
    Object.freeze(this);
  }

  has(mask: ScType): boolean {
    if (isType(mask)) return bits.hasType(this.value, mask.value);
    throw new ScError('wrong-argument', 'has: the mask must be a type, such as ScType.Node.');
  }

  isValid(): boolean {
    return this.value !== 0;
  }

  isNode(): boolean {
    return bits.isNode(this.value);
  }

  isLink(): boolean {
    return bits.isLink(this.value);
  }

  isConnector(): boolean {
    return bits.isConnector(this.value);
  }

  isArc(): boolean {
    return bits.hasType(this.value, bits.ScType.Arc);
  }

  isEdge(): boolean {
    return bits.isEdge(this.value);
  }

  isConst(): boolean {
    return bits.isConstant(this.value);
  }

  isVar(): boolean {
    return bits.isVariable(this.value);
  }

  asConst(): ScType {
    return typeOfBits(bits.asConstant(this.value));
  }

  asVar(): ScType {
    return typeOfBits(bits.asVariable(this.value));
  }

  toString(): string {
    return this.name;
  }
}

const interned = new Map<number, ScType>();

/** @internal */
export function isType(value: unknown): value is ScType {
  return value instanceof InternedType;
}

/** @internal */
export function typeOfBits(value: number): ScType {
  let type = interned.get(value);
  if (!type) interned.set(value, (type = new InternedType(value)));
  return type;
}

function fromValue(value: number): ScType {
  if (bits.isValidType(value)) return typeOfBits(value);
  throw new ScError('wrong-argument', `fromValue: ${String(value)} is not the bits of an sc-type.`);
}

/** Else a misspelt type would be `undefined`, and a call would quietly take its default. */
function refuseName(name: string): undefined {
  if (!/^[A-Z]/.test(name)) return undefined;
  const wordsOf = (text: string): string => String(text.split(/(?=[A-Z])/).sort());
  const names = Object.keys(bits.ScType);
  const meant =
    names.find((each) => wordsOf(each) === wordsOf(name)) ??
    names.find((each) => editDistance(each, name, 1) <= 1);
  const advice = meant
    ? `Did you mean ${meant}?`
    : 'Types have the names of sc-machine 0.10, such as ConstNodeLink, ConstPermPosArc and ConstCommonArc.';
  throw new ScError('wrong-argument', `ScType has no ${name}. ${advice}`);
}

const named = Object.entries(bits.ScType).map(([name, value]) => [name, typeOfBits(value)]);

export const ScType: Readonly<Record<ScTypeName, ScType>> & { fromValue(value: number): ScType } =
  withFallback({ ...(Object.fromEntries(named) as Record<ScTypeName, ScType>), fromValue }, refuseName);
