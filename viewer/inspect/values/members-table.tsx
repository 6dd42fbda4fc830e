import { useSignal } from '@preact/signals';
import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import type { BeamResult } from '../../../src/results/member-result';
import { useStore } from '../../state/store';
import { BOUNDS } from './bounds';
import { BEAM_MEASURES, beamGroups, EITHER_MOMENT, largerOf, worstOf } from './structure-rows';
import { StructureValue, type Scales } from './structure-value';

interface Props {
  beams: readonly BeamResult[];
  scales: Scales;
}

const SUMMARY = [
  ['N', BEAM_MEASURES.axial],
  ['M', EITHER_MOMENT],
  ['σ', BEAM_MEASURES.stress],
] as const;

function Details({ beams, scales }: Props): JSX.Element {
  const { units } = useStore();
  return (
    <>
      <tr class="details">
        <th scope="row" colSpan={2}>
          {beams[0].section}
        </th>
        {BOUNDS.map(([, name]) => (
          <td class="number hint">{name}</td>
        ))}
      </tr>
      {Object.values(BEAM_MEASURES).map((measure) => (
        <tr key={measure.label} class="details">
          <th scope="row" colSpan={2}>
            {measure.label} <small>{units.value[measure.dimension].label}</small>
          </th>
          {BOUNDS.map(([side]) => (
            <td class="number">
              <StructureValue found={worstOf(beams, measure)[side]} dimension={measure.dimension} scales={scales} />
            </td>
          ))}
        </tr>
      ))}
    </>
  );
}

/** Each row has the values of largest magnitude, and opens to the least and greatest of every force. */
export function MembersTable({ beams, scales }: Props): JSX.Element {
  const { units } = useStore();
  const open = useSignal<string | undefined>(undefined);
  return (
    <table class="values compact columns structure" aria-label="Members">
      <thead>
        <tr>
          <th scope="col">Largest</th>
          {SUMMARY.map(([symbol, { label, dimension }]) => (
            <th scope="col" title={label}>
              {symbol}, {units.value[dimension].label}
            </th>
          ))}
        </tr>
      </thead>
      {beamGroups(beams).map(([name, group]) => {
        const opened = open.value === name;
        const Chevron = opened ? ChevronDown : ChevronRight;
        return (
          <tbody key={name} data-member={name}>
            <tr>
              <th scope="row">
                <button class="jump" aria-expanded={opened} onClick={() => (open.value = opened ? undefined : name)}>
                  <Chevron size={11} aria-hidden /> {name}
                  {group.length > 1 && <small>× {group.length}</small>}
                </button>
              </th>
              {SUMMARY.map(([, measure]) => (
                <td class="number">
                  <StructureValue
                    found={largerOf(worstOf(group, measure))}
                    dimension={measure.dimension}
                    scales={scales}
                  />
                </td>
              ))}
            </tr>
            {opened && <Details beams={group} scales={scales} />}
          </tbody>
        );
      })}
    </table>
  );
}
