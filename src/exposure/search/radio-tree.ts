import type { Coexistence } from './coexistence';

/**
 * The radios as a tree in which conflicts join only ancestor and descendant, so that sibling
 * subtrees are independent problems. Nodes are in preorder; node 0 is a root without a radio.
 */
export interface RadioTree {
  radioAt: number[];
  parent: number[];
  /** One past the last node of each subtree. */
  end: number[];
  /** How many ancestors have a conflict that reaches into the subtree. */
  contextSize: number[];
}

function neighboursOf({ radios, radioOf, exclusiveGroups }: Coexistence): Set<number>[] {
  const neighbours = radios.map(() => new Set<number>());
  for (const members of exclusiveGroups) {
    if (members.length === 2) {
      const a = radioOf[members[0][0]];
      const b = radioOf[members[1][0]];
      if (a === b || neighbours[a].has(b)) continue;
      neighbours[a].add(b);
      neighbours[b].add(a);
      continue;
    }
    const distinct = [...new Set(members.map((member) => radioOf[member[0]]))];
    for (const a of distinct) for (const b of distinct) if (a !== b) neighbours[a].add(b);
  }
  return neighbours;
}

/** Any depth-first tree will do. Staying near the radios already placed keeps contexts small. */
export function radioTreeOf(coexistence: Coexistence, importance: readonly number[]): RadioTree {
  const neighbours = neighboursOf(coexistence);
  const tree: RadioTree = { radioAt: [], parent: [], end: [], contextSize: [] };
  const placed = new Set<number>();
  const placedNeighbours = neighbours.map(() => 0);
  const precedence = (a: number, b: number): number =>
    placedNeighbours[b] - placedNeighbours[a] ||
    neighbours[a].size - neighbours[b].size ||
    importance[b] - importance[a];

  const place = (radio: number, parent: number, candidates: Iterable<number>): Set<number> => {
    const node = tree.radioAt.push(radio) - 1;
    tree.parent[node] = parent;
    const context = new Set([...candidates].filter((other) => placed.has(other)));
    for (;;) {
      let next = -1;
      for (const other of candidates)
        if (!placed.has(other) && (next < 0 || precedence(other, next) < 0)) next = other;
      if (next < 0) break;
      placed.add(next);
      for (const other of neighbours[next]) placedNeighbours[other]++;
      for (const ancestor of place(next, node, neighbours[next]))
        if (ancestor !== radio) context.add(ancestor);
    }
    tree.end[node] = tree.radioAt.length;
    tree.contextSize[node] = context.size;
    return context;
  };
  place(-1, -1, [...neighbours.keys()]);
  return tree;
}
