import type { ActionTrace, AgentStep } from '../host/reports.ts';

/** A module's agents of other classes are named up to this number, and counted beyond it. */
const NAMED_OTHERS = 8;
const DEEPEST = 8;

const indented = (lines: string[]): string[] =>
  lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);

const timeOf = (durationMs: number | undefined): string =>
  durationMs === undefined ? '' : `, ${durationMs.toFixed(1)} ms`;

/** A trace as text. With `traceOfChild`, the actions that it started are written out below it, each in full. */
export function formatTrace(
  trace: ActionTrace,
  traceOfChild?: (action: number) => ActionTrace | undefined,
): string {
  return linesOf(trace, traceOfChild, 0).join('\n');
}

function linesOf(
  trace: ActionTrace,
  traceOfChild: Parameters<typeof formatTrace>[1],
  depth: number,
): string[] {
  const { omitted } = trace;
  const others = trace.agents.filter(({ verdict }) => verdict === 'another-class');
  const children = trace.children.flatMap((child) => {
    const whole = depth < DEEPEST ? traceOfChild?.(child.action) : undefined;
    if (whole) return linesOf(whole, traceOfChild, depth + 1);
    return [
      `${child.actionClass?.label ?? 'action'} #${child.action}${timeOf(child.durationMs)}: ${child.status}`,
    ];
  });
  return [
    `${trace.actionClass?.label ?? 'action'} #${trace.action}${timeOf(trace.durationMs)}: ${trace.explanation.en}`,
    ...indented([
      ...trace.arguments.map(({ role, label }) => `${role || 'argument'}: ${label}`),
      ...trace.agents.filter(({ verdict }) => verdict !== 'another-class').flatMap(linesOfStep),
      ...(others.length > 0 && depth === 0 ? [`For another class: ${namesOf(others)}`] : []),
      ...(trace.outsideSubscribers > 0
        ? [`Delivered to outside subscribers: ${trace.outsideSubscribers}`]
        : []),
      ...trace.log.map(({ level, text }) => `[${level}] ${text.en}`),
      ...(omitted.log > 0 ? [`… and ${omitted.log} more log lines`] : []),
      ...(children.length > 0 ? ['Started:', ...indented(children)] : []),
      ...(omitted.children > 0 ? [`… and ${omitted.children} more actions`] : []),
    ]),
  ];
}

function linesOfStep({ agent, module, durationMs, explanation, resultCondition }: AgentStep): string[] {
  const line = `${agent} (${module})${timeOf(durationMs)}: ${explanation.en}`;
  if (!resultCondition) return [line];
  return [
    line,
    `  Result condition ${resultCondition.passed ? 'passed' : 'failed'}: ${resultCondition.explanation.en}`,
  ];
}

function namesOf(steps: AgentStep[]): string {
  const groups = [...new Set(steps.map(({ module }) => module))].map((module) => {
    const names = steps.filter((step) => step.module === module).map(({ agent }) => agent);
    return `${names.length > NAMED_OTHERS ? `${names.length} agents` : names.join(', ')} (${module})`;
  });
  return groups.join('; ');
}
