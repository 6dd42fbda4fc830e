// From a silo to its report. This part runs in a worker, and loads the report's code only when it is needed.
import { scopeOf } from '../checks/scope';
import type { Silo } from '../model/silo';
import { verdictOf, type CheckRequest, type Verdict } from '../study/check';
import { run, type OnProgress } from '../study/run';

export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

export interface ReportRequest extends CheckRequest {
  language?: Language;
  text?: string;
}

export async function reportSilo(
  silo: Silo,
  request: ReportRequest = {},
  onProgress?: OnProgress,
): Promise<{ html: string; verdict: Verdict }> {
  const [scope, { model, threads, text, language = 'en' }] = [scopeOf(silo, request), request];
  const finished = await run(silo, { cases: scope.ids, model, threads, turnAll: true }, onProgress);
  const verdict = await verdictOf(silo, scope, finished, threads, onProgress);
  const { reportHtml } = await import('./report');
  return { html: reportHtml({ silo, text, scope, run: finished, verdict, language }), verdict };
}
