/** One way of doing a workload's job: ours, or a peer's. */
export interface Side {
  readonly name: string;
  /** Runs before each `run`, outside the timing. */
  readonly reset?: () => void;
  /** Does the job once and returns its answer, which must be deeply equal on every side. */
  readonly run: () => unknown;
  /** `run` is awaited. That takes time of its own, so it is off by default. */
  readonly isAsync?: true;
  /** Reads the answer after a `run` that leaves it elsewhere or in another form, outside the timing. */
  readonly answer?: (result: unknown) => unknown;
  /** Does the job once more, and gives its peak memory in MB. If ours has this, each peer that has it gets a second row. */
  readonly peakMemory?: () => number;
}

export interface Peer extends Side {
  /** The ratio to reach: this peer's median time over ours. A peer without one is shown for comparison. */
  readonly target?: number;
}

export interface Sides {
  readonly ours: Side;
  readonly peers: readonly Peer[];
  /** The most memory that ours should take, in MB. */
  readonly maxMemory?: number | undefined;
  /** Frees what the garbage collector cannot, such as WebAssembly memory and temporary files. */
  readonly dispose?: () => void;
}

export interface Workload {
  readonly group: 'set' | 'bitset' | 'parser' | 'measure' | 'pdf' | 'cli';
  readonly name: string;
  /** Builds the inputs. Called only when the workload is about to run, so that one's data never weighs on another. */
  readonly prepare: () => Sides | Promise<Sides>;
}
