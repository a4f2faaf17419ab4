import type { Diagnostic, Localized, Place, QuickFix, Severity } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { fixTitles, problems } from './messages.ts';
import type { Problem } from './problem.ts';
import type { Span } from './syntax.ts';

/** Replaces the text of a span. */
export interface Fix extends Span {
  text: string;
  title: Localized;
}

export interface Details {
  fix?: Fix;
  related?: Span & { message: Localized };
}

export const replaceWith = ({ start, end }: Span, text: string): Fix => ({
  start,
  end,
  text,
  title: text ? fixTitles.replace(text) : fixTitles.remove,
});

export const insertAt = (offset: number, text: string): Fix => ({
  start: offset,
  end: offset,
  text,
  title: fixTitles.insert(text),
});

/** Unwinds a reader that has met a limit. The reason is already among the diagnostics. */
class Refusal extends Error {}

/** Collects the diagnostics of one source. */
export class Reporter {
  readonly diagnostics: Diagnostic[];
  private readonly locate: (span: Span) => Place;
  private errors = 0;
  private warnings = 0;
  private deprecations: Map<string, QuickFix> | undefined;

  constructor(locate: (span: Span) => Place, diagnostics: Diagnostic[] = []) {
    this.locate = locate;
    this.diagnostics = diagnostics;
  }

  error(span: Span, problem: Problem, details?: Details): void {
    if (++this.errors > LIMITS.errors) this.refuse(span, problems.tooManyErrors());
    this.add('error', span, problem, details);
  }

  warning(span: Span, problem: Problem, details?: Details): void {
    if (++this.warnings <= LIMITS.warnings) this.add('warning', span, problem, details);
    else if (this.warnings === LIMITS.warnings + 1) this.add('warning', span, problems.tooManyWarnings());
  }

  /** One warning for each spelling, at its first use; its fix replaces every use. */
  deprecated(span: Span, spelling: string, replacement: string): void {
    this.deprecations ??= new Map();
    let fix = this.deprecations.get(spelling);
    if (!fix) {
      fix = { title: fixTitles.replaceAll(spelling, replacement), edits: [] };
      this.deprecations.set(spelling, fix);
      this.add('warning', span, problems.deprecated(spelling, replacement)).fixes = [fix];
    }
    fix.edits.push({ ...this.locate(span), text: replacement });
  }

  /** Takes over what another reader found, in an included file. */
  adopt(diagnostics: readonly Diagnostic[], includedAt: Span): void {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'error' && ++this.errors > LIMITS.errors) {
        this.refuse(includedAt, problems.tooManyErrors());
      }
      this.diagnostics.push(diagnostic);
    }
  }

  /** Reports an error and ends the work that `attempt` began. */
  refuse(span: Span, problem: Problem): never {
    this.add('error', span, problem);
    throw new Refusal(problem.message.en);
  }

  /** Whether the work ran to its end, without a refusal. */
  attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }

  private add(severity: Severity, span: Span, problem: Problem, { fix, related }: Details = {}): Diagnostic {
    const diagnostic: Diagnostic = { ...this.locate(span), severity, ...problem };
    if (related) diagnostic.related = [{ ...this.locate(related), message: related.message }];
    if (fix) diagnostic.fixes = [{ title: fix.title, edits: [{ ...this.locate(fix), text: fix.text }] }];
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }
}
