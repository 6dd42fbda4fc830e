// The calculation report: one page of HTML that needs nothing else.
import { render } from 'preact-render-to-string';
import { dossierOf, type ReportInput } from './dossier';
import { pageOf } from './page';

export type { ReportInput };

export function reportHtml(input: ReportInput): string {
  return `<!doctype html>\n${render(pageOf(dossierOf(input)))}\n`;
}
