import type { JSX } from 'preact';
import { cssOf } from '../colour/maps';
import { colourAt, utilisationScale } from '../colour/scale';
import { utilisationText } from '../components/format';

const SCALE = utilisationScale(Infinity, { map: 'Viridis' });

/** The number, beside its colour on the model. */
export function Utilisation({ value }: { value: number }): JSX.Element {
  return (
    <span class="utilisation">
      <i style={{ background: cssOf(colourAt(SCALE, value)) }} />
      {utilisationText(value)}
    </span>
  );
}
