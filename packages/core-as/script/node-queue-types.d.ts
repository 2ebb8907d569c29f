/** The heap of `assembly/node-queue.ts`, which the engine's own flow shares. */
export declare class NodeQueue {
  readonly size: number;
  constructor(distance: Float64Array);
  offer(node: number): void;
  takeNearest(): number;
}
