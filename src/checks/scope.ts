// Which combinations a silo is checked for.
import { InputError, inputError } from '../errors';
import { CODE_TABLE } from '../loads/codes';
import type { Combination } from '../loads/combinations/combination';
import { combinationsIn, planOf, refusalBy, select } from '../loads/plan';
import type { Code, Silo } from '../model/silo';

export interface CheckRequest {
  /** One of the file's `loads.codes`. It replaces `design.code`. */
  code?: Code;
  /** Ids of the ultimate combinations or envelopes. They replace `design.ultimate`. */
  cases?: readonly string[];
}

export interface Scope {
  code?: Code;
  ultimate: Combination[];
  service: Combination[];
  /** False when the ultimate combinations were chosen by hand. */
  complete: boolean;
  /** False when `design.service` leaves out the code's service combinations. */
  served: boolean;
  /** All that must be solved. */
  ids: string[];
}

function combinationsOf(silo: Silo, ids: readonly string[], place: string): Combination[] {
  try {
    return combinationsIn(select(silo, ids));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problems.map((one) => ({ ...one, place }))) : error;
  }
}

/** The file's own combinations count as ultimate, unless `design.service` lists them. */
export function scopeOf(silo: Silo, request: CheckRequest = {}): Scope {
  const { design = {}, loads } = silo;
  const covering = planOf(silo).codes.flatMap((one) => ('cases' in one ? [one.code] : []));
  const code: Code | undefined = request.code ?? design.code ?? covering[0];
  if (code && !loads.codes.includes(code))
    throw inputError('code', `loads.codes does not list ${code}.`, 'Add it there, or choose one of those.');
  const refusal = code && refusalBy(silo, code);
  if (refusal) throw inputError('code', refusal, 'Choose another code.');
  if (!code && loads.codes.length > 0)
    throw inputError(
      'loads.codes',
      loads.codes.map((one) => refusalBy(silo, one)).join(' '),
      "List a code that covers the silo, or write codes: [] to check the file's own combinations alone.",
    );
  const generated = (limit: string): string[] => (code ? [`${CODE_TABLE[code].prefix}/${limit}`] : []);
  const service = design.service ?? generated('service');
  const own = loads.combinations.map(({ id }) => id).filter((id) => !service.includes(id));
  const chosen = request.cases ?? design.ultimate;
  const ultimate = chosen ?? [...generated('ultimate'), ...own];
  if (ultimate.length === 0)
    throw inputError(
      'loads',
      'There is no combination to check.',
      'List a code that covers the silo in loads.codes, or add loads.combinations.',
    );
  return {
    ...{ code, complete: !chosen, ids: [...ultimate, ...service] },
    served: generated('service').every((id) => service.includes(id)),
    ultimate: combinationsOf(silo, ultimate, request.cases ? 'case' : 'design.ultimate'),
    service: combinationsOf(silo, service, 'design.service'),
  };
}
