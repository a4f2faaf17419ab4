import type { ActionTrace, AgentStep } from '../host/reports.ts';

/** Agents of other classes are named up to this number, and counted beyond it. */
const NAMED_OTHERS = 20;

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

const DEEPEST = 8;

function linesOf(
  trace: ActionTrace,
  traceOfChild: Parameters<typeof formatTrace>[1],
  depth: number,
): string[] {
  const { omitted } = trace;
  const others = trace.agents.filter(({ verdict }) => verdict === 'another-class').map(({ agent }) => agent);
  const named = others.length > NAMED_OTHERS ? `${others.length} agents` : others.join(', ');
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
      ...(others.length > 0 && depth === 0 ? [`For another class: ${named}`] : []),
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
