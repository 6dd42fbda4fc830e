// A long loop is kept alone in its function: compiled on its first run, it would leave the code after it unoptimised.
import { cutDirections } from './directions';
import { breadthFirst, identity, type Graph } from './graph';
import { orderByMinimumDegree } from './minimum-degree';
import {
  ABOVE,
  BELOW,
  LEVELS_PER_NODE,
  REMOVED,
  SEPARATOR,
  bestCut,
  groupBySide,
  remove,
  sweepOf,
  type Cut,
  type Sweep,
} from './separator';

/** Regions of no more nodes than this are not cut. */
const LEAF_NODES = 16;
/** A node with this many times the mean number of neighbours is a hub, such as an apex. */
const HUB = 4;
/** Regions above this share of the mesh hold most of the work, and are always searched. */
const LARGE_SHARE = 1 / 128;

/** Regions are ranges of `order`. Hubs and separators are removed from the sweeps, so no edge leaves a region. */
interface Dissection {
  graph: Graph;
  order: Int32Array;
  sweeps: Sweep[];
  /** Ranks by distance from a remote node, found afresh for a region. */
  distance: Sweep;
  /** The group of each node, when its region is split. */
  group: Int32Array;
  /** −1 for every node, between uses. */
  local: Int32Array;
  queue: Int32Array;
  counts: Int32Array;
}

function mark(marks: Int32Array, nodes: Int32Array, value: number): void {
  for (let k = 0; k < nodes.length; k++) marks[nodes[k]] = value;
}

/** Appends each node to its group in `sorted`. Without `sorted`, only counts. */
function distribute(nodes: Int32Array, group: Int32Array, next: number[], sorted?: Int32Array): void {
  for (let k = 0; k < nodes.length; k++) {
    const at = next[group[nodes[k]]]++;
    if (sorted) sorted[at] = nodes[k];
  }
}

/** A stable counting sort of a region by group. Returns the groups' bounds. */
function split({ order, group, queue }: Dissection, begin: number, end: number, groups: number): number[] {
  const nodes = order.subarray(begin, end);
  const sizes = new Array<number>(groups).fill(0);
  distribute(nodes, group, sizes);
  const bounds = [begin];
  for (let index = 0; index < groups; index++) bounds.push(bounds[index] + sizes[index]);
  distribute(nodes, group, bounds.slice(), queue);
  nodes.set(queue.subarray(begin, end));
  return bounds;
}

function setAside({ graph, sweeps, distance }: Dissection, nodes: Int32Array): void {
  for (const sweep of sweeps) remove(graph, sweep, nodes);
  mark(distance.ranks, nodes, REMOVED);
}

/** Groups a region's nodes by connected component and returns their number. The queue ends with a remote node. */
function groupByComponent({ graph, group, distance: { ranks }, queue }: Dissection, nodes: Int32Array): number {
  mark(ranks, nodes, -1);
  let components = 0;
  for (let k = 0, head = 0; head < nodes.length; k++) {
    if (ranks[nodes[k]] >= 0) continue;
    const tail = breadthFirst(graph, nodes[k], ranks, queue, head);
    while (head < tail) group[queue[head++]] = components;
    components++;
  }
  return components;
}

/** In a sweep by distance, each node but the root has a neighbour one nearer. */
function stepNearer({ ranks, lowest }: Sweep, nodes: Int32Array): void {
  for (let k = 0; k < nodes.length; k++) lowest[nodes[k]] = Math.max(0, ranks[nodes[k]] - 1);
}

/** Distances serve where the mesh follows none of the directions. */
function cutByDistance({ graph, distance, queue, counts }: Dissection, nodes: Int32Array): Cut {
  const { ranks } = distance;
  mark(ranks, nodes, -1);
  breadthFirst(graph, queue[nodes.length - 1], ranks, queue, 0);
  stepNearer(distance, nodes);
  return bestCut(distance, nodes, counts);
}

/** The cost of halving a square grid of this many nodes, with a little to spare. */
function fairCost(size: number): number {
  const side = Math.sqrt(size);
  return (1.1 * 4 * side) / (size - side) ** 2;
}

function better(a: Cut, b: Cut): Cut {
  return b.cost < a.cost ? b : a;
}

/** Orders a region as far as one cut does. Returns the bounds of the smaller regions that are left to order. */
function divide(state: Dissection, begin: number, end: number): number[] {
  const { graph, order, sweeps, group, counts } = state;
  const nodes = order.subarray(begin, end);
  if (nodes.length <= LEAF_NODES) {
    orderByMinimumDegree(graph, nodes, state.local);
    return [];
  }
  let cut = sweeps.map((sweep) => bestCut(sweep, nodes, counts)).reduce(better);
  // Searching the edges costs more than all the sweeps, and seldom improves on a fair cut.
  if (cut.cost > fairCost(nodes.length) || nodes.length > LARGE_SHARE * graph.size) {
    const components = groupByComponent(state, nodes);
    if (components > 1) return split(state, begin, end, components);
    cut = better(cut, cutByDistance(state, nodes));
  }
  if (cut.cost === Infinity) return [];
  groupBySide(cut, nodes, group);
  const bounds = split(state, begin, end, 3);
  setAside(state, order.subarray(bounds[SEPARATOR], end));
  return [bounds[BELOW], bounds[ABOVE], bounds[SEPARATOR]];
}

/** A fill-reducing order of the nodes: each region's two sides come first, and the separator between them last. */
export function nestedDissection(graph: Graph, coordinates: Float64Array, further?: Int32Array): Int32Array {
  const { size, start } = graph;
  const state: Dissection = {
    graph,
    order: identity(size),
    sweeps: [...cutDirections(coordinates), ...(further ? [further] : [])].map((ranks) => sweepOf(graph, ranks)),
    distance: { ranks: new Int32Array(size), lowest: new Int32Array(size) },
    group: new Int32Array(size),
    local: new Int32Array(size).fill(-1),
    queue: new Int32Array(size),
    counts: new Int32Array(2 * LEVELS_PER_NODE * size),
  };
  // A hub would drag its whole ring into a separator. Ordered last, it adds at most one row to a front.
  const hubDegree = (HUB * start[size]) / size;
  for (let node = 0; node < size; node++) state.group[node] = start[node + 1] - start[node] > hubDegree ? 1 : 0;
  const [, firstHub] = split(state, 0, size, 2);
  setAside(state, state.order.subarray(firstHub));
  const pending = [[0, firstHub]];
  for (let bounds = pending.pop(); bounds; bounds = pending.pop()) {
    for (let index = 1; index < bounds.length; index++) pending.push(divide(state, bounds[index - 1], bounds[index]));
  }
  return state.order;
}
