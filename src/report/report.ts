// The calculation report: one page of HTML that needs nothing else.
import type { Scope } from '../checks/scope';
import type { Silo } from '../model/silo';
import type { Verdict } from '../study/check';
import type { Run } from '../study/run';

export interface ReportInput {
  silo: Silo;
  /** The silo file, to be printed at the end. */
  text?: string;
  scope: Scope;
  run: Run;
  verdict: Verdict;
  language: 'en' | 'es';
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (one) => `&#${one.charCodeAt(0)};`);

export function reportHtml({ silo, verdict }: ReportInput): string {
  const rows = verdict.checks.map(({ title, subject, status }) => `<li>${escaped(`${title}, ${subject}: ${status}`)}`);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${escaped(silo.name)}</title><h1>${escaped(silo.name)}: ${verdict.verdict}</h1><ul>${rows.join('')}</ul></html>`;
}
