// The legend's words, for the screen and for the exported picture.
import { CHANNEL_COLOUR, SOLID_COLOUR, type Colour } from '../colour/maps';
import type { Scale } from '../colour/scale';
import { figure, plain } from '../components/format';
import type { View } from './view';

export interface Caption {
  scale: Scale;
  caseId: string;
  title: string;
  /** The unit, after an envelope's bound. */
  subtitle: string;
  extremes: [name: string, value: string][];
  /** What the coloured lines on the wall are. */
  keys: { name: string; colour: Colour; dashed: boolean }[];
  notes: string[];
}

export const BOUND_NAMES = { max: 'Max', min: 'Min' };

/** A value of the field drawn, to four figures. Round-off beside the scale's ends reads as zero. */
export function valueText(value: number, { min, max, unit, locked }: Scale): string {
  return figure(value, unit, Math.max(Math.abs(value), locked ? unit.size / 100 : Math.max(-min, max) / 10));
}

export function captionOf({ store, display, picture }: View): Caption | undefined {
  const [result, scale, magnification] = [picture.result.value, picture.scale.value, picture.magnification.value];
  if (!result || !scale) return undefined;
  const { caseId, envelope } = result.job;
  const { pressure } = store.units.value;
  const drawn = new Set(picture.layout.value?.patches.map(({ segment }) => segment.part));
  const arrow = picture.arrowPressure.value;
  const members = picture.memberSpan.value;
  return {
    scale,
    caseId,
    title: picture.field.value.label,
    subtitle: (envelope ? `${envelope.bound === 'max' ? 'greatest' : 'least'}, ` : '') + scale.unit.label,
    extremes: picture.extremes.value.map(({ bound, part, value }) => [
      BOUND_NAMES[bound] + (drawn.has(part) ? '' : ` (${part})`),
      valueText(value, scale),
    ]),
    keys: [
      ...(display.layers.channel.value && result.channel
        ? [{ name: 'Flow channel', colour: CHANNEL_COLOUR, dashed: true }]
        : []),
      ...(display.layers.solid.value && !result.empty
        ? [{ name: 'Top of the solid', colour: SOLID_COLOUR, dashed: false }]
        : []),
    ],
    notes: [
      ...(members
        ? ['Stress in members:', `${valueText(members.min, scale)} to ${valueText(members.max, scale)}`]
        : []),
      magnification > 0 ? `Deformation × ${plain(magnification, { label: '', size: 1 })}` : 'Undeformed',
      ...(arrow > 0 ? [`Arrows to ${figure(arrow, pressure)} ${pressure.label}`] : []),
    ],
  };
}
