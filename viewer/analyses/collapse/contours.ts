// A step of a collapse analysis, and its mode, as things to show.
import { amount, significant } from '../../../src/notes/amount';
import { subjectName } from '../../../src/notes/note';
import { capitalised, joined, type Text } from '../../../src/notes/text';
import { fieldName } from '../../../src/present/names';
import { valuesOn } from '../../../src/present/picture/fields';
import { UNCHECKED_COLOUR } from '../../../src/present/picture/maps';
import { spanOf } from '../../../src/present/picture/scale';
import { quantityOf, STATE_QUANTITIES } from '../../../src/results/quantities';
import { gridMark } from '../../checks/check-contours';
import { fieldGroup } from '../../components/words';
import type { Extrusion, Patch, Snapshot, Supplied } from '../../solving/messages';
import type { CheckContour, PaintedField, StepWords } from '../../state/check-contour';
import { BOUND_NAMES, LEGEND } from '../../view/words';
import { growthOf, keyOf, SHAPE_ONLY } from '../snapshots';
import { ANALYSES } from '../words';
import type { StepGrids } from './messages';
import { endingOf, factorOf, fellShort, nameOf } from './outcomes';
import { stepKey, type CollapseRun, type GridStep } from './run';
import { COLLAPSE as M } from './words';

export const STRAIN: PaintedField = { id: 'plasticStrain', label: M.strain, dimension: 'strain' };

const STATE_FIELDS = STATE_QUANTITIES.map((quantity): PaintedField => {
  const { id, dimension, signed } = quantity;
  return { id, dimension, signed, label: fieldName(quantity), group: fieldGroup(quantity) };
});

/** No stress is among them. GNA is elastic, so it has no plastic strain. */
export const fieldsOf = ({ request }: CollapseRun): PaintedField[] =>
  request.analysis === 'gna' ? STATE_FIELDS : [STRAIN, ...STATE_FIELDS];

function yieldedMembers({ memberStrains }: StepGrids): Text | undefined {
  const members = Object.entries(memberStrains).map(([id, strain]) => [
    subjectName(id),
    ' (',
    amount(strain, 'strain'),
    ')',
  ]);
  return members.length > 0 ? M.yielded({ members: joined(members) }) : undefined;
}

function snapshotOf(run: CollapseRun, step: GridStep, grids: StepGrids): Snapshot {
  const words = { name: nameOf(run), id: run.caseId, factor: significant(step.loadFactor) };
  const alarming = fellShort(run);
  const remarks = [
    alarming ? M.noResult({ reason: endingOf(run) }) : !run.end && ANALYSES.running,
    yieldedMembers(grids),
  ];
  return {
    key: stepKey(run, step),
    kind: 'step',
    name: M.stepName(words),
    title: M.stepTitle(words),
    remark: remarks.some(Boolean) ? { text: joined(remarks, '. '), alarming } : undefined,
    notes: run.end?.notes ?? [],
    // MNA's last steps would leave all the others flat.
    growth: run.request.analysis === 'mna' ? 1 : growthOf(run.steps, step.displacement),
  };
}

/** A contour colours a member by its `utilisation`, on the shell's scale. */
function strained(member: Extrusion, { memberStrains }: StepGrids): Extrusion {
  const strain = memberStrains[member.family ?? ''] as number | undefined;
  return strain ? { ...member, slices: member.slices.map((slice) => ({ ...slice, utilisation: strain })) } : member;
}

type Colours = Pick<CheckContour, 'values' | 'mark'> & { step: StepWords };

function strainColours(grids: StepGrids, patches: Patch[]): Colours {
  const { strains, shellStrain, memberStrains } = grids;
  const yielded = patches.flatMap((patch, i) =>
    strains.at(i)?.some((value) => value >= 0) ? [[patch, strains[i]] as const] : [],
  );
  const values = new Map(yielded);
  const mark = gridMark(values);
  return {
    values,
    mark: mark && { ...mark, value: shellStrain },
    step: {
      blank: M.elastic,
      limits: M.limits,
      legend: { title: M.strain, extremes: [[BOUND_NAMES.max, amount(shellStrain, 'strain')]] },
      keys: [{ name: capitalised(M.elastic), colour: UNCHECKED_COLOUR, filled: true }],
      notes: [M.through, ...(Object.keys(memberStrains).length > 0 ? [LEGEND.familyWorst] : [])],
    },
  };
}

function stateColours({ id, label, dimension }: PaintedField, patches: Patch[]): Colours {
  const values = new Map(patches.map((patch) => [patch, valuesOn(patch, quantityOf(id))]));
  const span = spanOf([...values.values()]);
  const size = Math.max(-span.min, span.max);
  const extremes = (['max', 'min'] as const).map((bound): [Text, Text] => [
    BOUND_NAMES[bound],
    amount(span[bound], dimension, size),
  ]);
  return { values, step: { limits: M.limits, legend: { title: label, extremes }, keys: [], notes: [] } };
}

/** Undefined if the step's grids were not kept. */
export function stepContour(
  run: CollapseRun,
  step: GridStep,
  field: PaintedField,
): Omit<CheckContour, 'fields' | 'choose'> | undefined {
  const grids = step.kept;
  if (!grids) return undefined;
  const { text, caseId, outline } = run;
  const patches = grids.patches.map((patch, i) => ({ ...patch, segment: outline.segments[i] }));
  const snapshot = snapshotOf(run, step, grids);
  const { members, notes } = grids.result;
  return {
    ...(field === STRAIN ? strainColours(grids, patches) : stateColours(field, patches)),
    field,
    result: {
      ...grids.result,
      job: { text, caseId, model: 'shell', snapshot },
      title: snapshot.title,
      notes: [...snapshot.notes, ...notes],
      silo: outline.silo,
      patches,
      members: field === STRAIN ? members.map((member) => strained(member, grids)) : members,
    },
  };
}

/** An analysis that found no collapse has no mode. */
export function collapseMode(run: CollapseRun): Supplied | undefined {
  const { text, caseId, end } = run;
  const factor = factorOf(run);
  if (!end || !factor) return undefined;
  const name = M.modeName({ id: caseId, name: nameOf(run) });
  const title = ANALYSES.atFactor({ name, factor });
  const snapshot: Snapshot = {
    key: keyOf(run, 'mode'),
    kind: 'mode',
    name,
    title,
    remark: SHAPE_ONLY,
    notes: end.notes,
  };
  return { text, caseId, snapshot, model: 'shell', solution: end.mode };
}
