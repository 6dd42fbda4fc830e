import { borderOf, panelBlocks, pivotsOf, type Fronts } from './fronts';
import { pack, type Tenant } from './packing';
import { BLOCK_ENTRIES } from './pattern';
import type { Schedule } from './schedule';
import { triangle } from './supernodes';

export const BLOCK_BYTES = 8 * BLOCK_ENTRIES;
export const PAGE_BYTES = 65536;
/** The kernels' own: a block of zeros at address 0, then the words of assembly/plan.ts. */
export const RESERVED_BYTES = 1024;
/** Indices of 32-bit words there. */
export const WORD = {
  claimed: 80,
  finished: 96,
  failed: 112,
  abandoned: 113,
  indefinite: 114,
  header: 128,
  result: 160,
};
const CACHE_LINE = 64;

/** The byte address of everything in the kernels' memory. Addresses pass 2³¹, so they are held as doubles. */
export interface Layout {
  /** The matrix, which the tables follow. */
  values: number;
  /** Each front's columns of L. */
  panels: Float64Array;
  /** Each front's update matrix, which lives until its parent is done. */
  updates: Float64Array;
  /** 1 where the update's address counts from the stack of the thread that makes it. */
  stacked: Uint8Array;
  stacks: Float64Array;
  /** Two blocks for each node, holding six solutions and their residuals. */
  vectors: number;
  bytes: number;
}

function roundUp(bytes: number, multiple: number): number {
  return Math.ceil(bytes / multiple) * multiple;
}

function updateBytes(fronts: Fronts, front: number): number {
  return BLOCK_BYTES * triangle(borderOf(fronts, front));
}

/** In the order of Table in assembly/plan.ts. Each number takes a word. */
function tablesOf(
  fronts: Fronts,
  { tasks, progress }: Schedule,
  { panels, updates, stacked, stacks }: Layout,
): ArrayLike<number>[] {
  const { pivotStart, borderStart, firstChild, nextSibling, border, rowInParent } = fronts;
  return [
    ...[pivotStart, borderStart, firstChild, nextSibling, border, rowInParent],
    ...[fronts.entryStart, fronts.entrySource, fronts.entryRow],
    ...[
      panels,
      updates,
      stacked,
      tasks,
      new Uint8Array(progress.length),
      stacks,
      new Uint8Array(pivotStart[fronts.count]),
    ],
  ];
}

/** Puts all that the kernels read in their memory. Without `values`, the matrix is there already. */
export function writePlan(
  { buffer }: WebAssembly.Memory,
  { fronts, schedule, layout }: { fronts: Fronts; schedule: Schedule; layout: Layout },
): void {
  const words = new Uint32Array(buffer);
  let slot = WORD.header;
  let address = layout.values + BLOCK_BYTES * fronts.entrySource.length;
  for (const table of tablesOf(fronts, schedule, layout)) {
    words[slot++] = address;
    words.set(table, address / 4);
    address += 4 * table.length;
  }
  words[slot] = layout.values;
  words[WORD.failed] = -1;
}

/**
 * Inside a subtree, update matrices live on two stacks that grow towards each other, one for even depths and one for
 * odd. A front is pushed on one while its children top the other, so nothing is ever moved. Returns the room needed.
 */
function stackUpdates(fronts: Fronts, { stacked, updates }: Layout): number {
  const { count, parent, firstChild, nextSibling } = fronts;
  const side = new Uint8Array(count);
  for (let front = count - 1; front >= 0; front--) if (stacked[front]) side[front] = 1 - side[parent[front]];
  const height = [0, 0];
  let room = 0;
  for (let front = 0; front < count; front++) {
    if (stacked[front]) {
      updates[front] = height[side[front]];
      height[side[front]] += updateBytes(fronts, front);
      room = Math.max(room, height[0] + height[1]);
    }
    for (let child = firstChild[front]; child >= 0; child = nextSibling[child])
      if (stacked[child]) height[side[child]] -= updateBytes(fronts, child);
  }
  for (let front = 0; front < count; front++) {
    if (side[front]) updates[front] = room - updates[front] - updateBytes(fronts, front);
  }
  return room;
}

/** Whatever is short-lived lodges where later panels will go, so the memory is little more than the factor. */
export function planMemory(fronts: Fronts, schedule: Schedule): Layout {
  const { count, parent, pivotStart } = fronts;
  const { stage, stages, threads } = schedule;
  const layout: Layout = {
    values: RESERVED_BYTES,
    panels: new Float64Array(count),
    updates: new Float64Array(count),
    stacked: new Uint8Array(count).map((_, front) => (parent[front] >= 0 && stage[parent[front]] === 0 ? 1 : 0)),
    stacks: new Float64Array(threads),
    vectors: 0,
    bytes: 0,
  };
  const { panels, updates, stacked } = layout;

  // Everything with the same life is one tenant, and first gets an address within it.
  const tenants = new Map<number, Tenant>();
  const tenant = (from: number, until: number): Tenant => {
    const key = from * (stages + 1) + until;
    const found = tenants.get(key) ?? { from, until, bytes: 0, address: 0 };
    tenants.set(key, found);
    return found;
  };
  const lodge = (host: Tenant, bytes: number): number => {
    const offset = host.bytes;
    host.bytes += roundUp(bytes, CACHE_LINE);
    return offset;
  };
  const panelHost = (front: number): Tenant => tenant(stage[front], stages);
  const updateHost = (front: number): Tenant => tenant(stage[front], stage[parent[front]]);
  const isLodged = (front: number): boolean => parent[front] >= 0 && !stacked[front];
  for (let front = 0; front < count; front++) {
    const pivots = pivotsOf(fronts, front);
    panels[front] = lodge(panelHost(front), BLOCK_BYTES * panelBlocks(pivots, pivots + borderOf(fronts, front)));
    if (isLodged(front)) updates[front] = lodge(updateHost(front), updateBytes(fronts, front));
  }
  const stacks = tenant(0, 0);
  const vectors = tenant(stages, stages);
  const room = stackUpdates(fronts, layout);
  const stackOffsets = layout.stacks.map(() => lodge(stacks, room));
  lodge(vectors, 2 * BLOCK_BYTES * pivotStart[count]);

  const tableBytes = tablesOf(fronts, schedule, layout).reduce((sum, table) => sum + 4 * table.length, 0);
  const base = roundUp(layout.values + BLOCK_BYTES * fronts.entrySource.length + tableBytes, CACHE_LINE);
  // The last to leave are placed first: the panels lie end to end, and the rest fills in behind the later ones.
  const end = pack(
    [...tenants.values()].sort((a, b) => b.until - a.until || a.from - b.from),
    base,
  );
  for (let front = 0; front < count; front++) {
    panels[front] += panelHost(front).address;
    if (isLodged(front)) updates[front] += updateHost(front).address;
  }
  return {
    ...layout,
    stacks: stackOffsets.map((offset) => stacks.address + offset),
    vectors: vectors.address,
    bytes: roundUp(end, PAGE_BYTES),
  };
}
