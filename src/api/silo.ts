// The silo as programs see it. Its model stays private, so that it can grow without breaking them.
import { inputError } from '../errors';
import { planOf } from '../loads/plan';
import { decodeText } from '../model/decode';
import { readSilo as readModel } from '../model/read';
import type { DefaultTaken, Silo as Model } from '../model/silo';
import { withMesh } from './options';

export interface Silo {
  readonly name: string;
  /** What the file left out, and the value taken for it. */
  readonly defaults: readonly DefaultTaken[];
}

const models = new WeakMap<Silo, Model>();

/** Reads a silo file, YAML or JSON, from its text or its bytes. Throws an `InputError` that lists every fault. */
export function readSilo(file: string | Uint8Array): Silo {
  if (typeof file !== 'string' && !(file instanceof Uint8Array)) {
    throw inputError('readSilo', 'Its argument is neither text nor bytes.', "Pass the file's contents.");
  }
  const model = readModel(typeof file === 'string' ? file : decodeText(file));
  // The file's combinations can be checked only once the cases are known.
  planOf(model);
  return published(model);
}

/** With the mesh density that an option gives, which is then no default. */
export function meshed(silo: Silo, mesh: string | number | undefined): Silo {
  return published(withMesh(modelOf(silo), mesh));
}

function published(model: Model): Silo {
  const silo = Object.freeze({ name: model.name, defaults: model.defaults });
  models.set(silo, model);
  return silo;
}

export function modelOf(silo: Silo): Model {
  const model = models.get(silo);
  if (!model) throw inputError('silo', 'This is not a silo that readSilo returned.', 'Pass readSilo(text) unchanged.');
  return model;
}
