// The findings as Markdown, padded so that it also reads in a terminal.
import type { Findings, Row, SolverRun } from '../findings';
import { count, quantity, rounded } from './format';

export function table(title: string, heading: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column].length)));
  const line = (cells: string[]): string => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [`### ${title}`, [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')];
}

function targetText({ target, unit }: Row): string {
  if (!target) return '';
  if ('limit' in target) return `≤ ${quantity(target.limit, unit)}`;
  return 'speedUp' in target ? `≥ ${target.speedUp} × as fast` : `≤ ${target.share} × as much`;
}

function rowCells(row: Row): string[] {
  const { work, unit, ours, peer, ratio, target, met } = row;
  return [
    work,
    targetText(row),
    quantity(ours, unit),
    peer ? `${peer.value === undefined ? 'missing' : quantity(peer.value, unit)} (${peer.name})` : '',
    ratio === undefined ? '' : `${rounded(ratio)} × as ${unit === 'seconds' ? 'fast' : 'much'}`,
    !target ? '' : met === undefined ? 'not measured' : met ? 'met' : '**missed**',
  ];
}

function runCells({ solver, unknowns, seconds, phases, factorEntries, flops, kernel, peakBytes }: SolverRun): string[] {
  return [
    solver,
    count(unknowns),
    quantity(seconds, 'seconds'),
    Object.entries(phases)
      .map(([phase, time]) => `${phase} ${quantity(time, 'seconds')}`)
      .join(', '),
    factorEntries ? quantity(factorEntries, 'entries') : '',
    flops ? `${rounded(flops / phases.factorise / 1e9)}${kernel ? ` (${kernel})` : ''}` : '',
    quantity(peakBytes, 'bytes'),
  ];
}

export function markdownOf({ rows, runs, checks, notes, missing }: Findings): string {
  const sorted = [...runs].sort((a, b) => a.solver.localeCompare(b.solver) || a.unknowns - b.unknowns);
  const remarks = [...notes, ...missing.map(({ peer, install }) => `**${peer} is missing.** To have it: ${install}.`)];
  return [
    ...table('Against the peers', ['Work', 'Target', 'Ours', 'Peer', 'Ratio', 'Result'], rows.map(rowCells)),
    ...table(
      'Where the time goes',
      ['Solver', 'Unknowns', 'Time', 'Phases', 'Fill', 'Gflop/s (kernel)', 'Peak memory'],
      sorted.map(runCells),
    ),
    ...table(
      'Agreement',
      ['Answers', 'Relative difference', 'Limit', 'Result'],
      checks.map(({ what, difference, limit, agrees }) => [
        what,
        difference.toExponential(1),
        limit.toExponential(0),
        agrees ? 'agree' : '**DISAGREE**',
      ]),
    ),
    '### Machine, versions and settings',
    remarks.map((remark) => `- ${remark}`).join('\n'),
  ].join('\n\n');
}
