/** What does not change as the sliders move. The modern solution is the last of `methods`. */
export interface Plan {
  sliders: { label: string; readings: string[] }[];
  start: number[];
  methods: string[];
  panels: Panel[];
  surface: string | null;
}

export interface Panel {
  x: string;
  y: string;
  markers: boolean;
}

/** A null is a gap. */
export type Values = (number | null)[];

/** One method's x and y, or null if it has no such curve. */
export type Trace<Numbers = Values> = Numbers[] | null;

/** A grid on the surface, row after row. `points` holds x, y and z. */
export interface Patch<Numbers = Values> {
  columns: number;
  points: Numbers[];
  values: Numbers;
}

/** What one position of the sliders shows. */
export interface Scene<Numbers = Values> {
  rows: string[][];
  notes: string[];
  curves: Trace<Numbers>[][];
  patches: Patch<Numbers>[];
}

export interface Packed {
  at: number;
  low: number;
  unit: number;
}

/** Every position, the last slider changing fastest. */
export interface Grid {
  plan: Plan;
  scenes: Scene<Packed>[];
  arrays: Values[];
}

export interface Answer {
  position: number[];
  scene: Scene;
}

/** The part of a widget's model that we use. */
export interface Model {
  get(name: "plan"): Plan;
  get(name: "answer"): Answer;
  set(name: "position", value: number[]): void;
  save_changes(): void;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
}
