// Disagreements between files, for whoever merges their facts.
import type { Diagnostic, Place } from './diagnostic.ts';
import { notes, problems, words } from './messages.ts';

/** Reported where the second type comes in. The first has no place if it is built in or made at run time. */
export function typeConflict(
  name: string,
  second: { type: number; place: Place },
  first: { type: number; place?: Place },
): Diagnostic {
  return {
    ...second.place,
    severity: 'error',
    ...problems.typeConflict(words.quoted(name), second.type, first.type),
    ...(first.place && { related: [{ ...first.place, message: notes.typedHere(first.type) }] }),
  };
}

export function contentConflict(name: string, ignored: Place, kept: Place): Diagnostic {
  const related = [{ ...kept, message: notes.contentHere }];
  return { ...ignored, severity: 'warning', ...problems.contentConflict(name), related };
}

/** A name given by hand, with `nrel_system_identifier`, that another element has too. */
export function duplicateName(name: string, place: Place, other?: Place): Diagnostic {
  return {
    ...place,
    severity: 'warning',
    ...problems.duplicateName(name),
    ...(other && { related: [{ ...other, message: notes.namedHere }] }),
  };
}
