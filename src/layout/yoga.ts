// Calls Yoga's WebAssembly directly. The binding in its package wraps each node and callback in
// objects and converts each argument, which costs about as much as the layout itself.
import type { Size } from '../core/geometry.js';

/** The address of a node in Yoga's memory. */
export type YogaNode = number & { readonly brand: 'node' };
export type YogaConfig = number & { readonly brand: 'config' };

export type Keyword =
  | 'Display'
  | 'Direction'
  | 'PositionType'
  | 'Overflow'
  | 'BoxSizing'
  | 'FlexDirection'
  | 'FlexWrap'
  | 'JustifyContent'
  | `Align${'Content' | 'Items' | 'Self'}`;

type Dimension = 'FlexBasis' | `${'' | 'Min' | 'Max'}${'Width' | 'Height'}`;
type EdgeProperty = 'Margin' | 'Padding' | 'Position' | 'Gap';
export type LengthProperty = Dimension | EdgeProperty;
export type NumberProperty = 'FlexGrow' | 'FlexShrink' | 'AspectRatio';

type Calls<Name extends string, Rest extends unknown[], Result = void> = Record<
  Name,
  (node: YogaNode, ...rest: Rest) => Result
>;

/** The C++ functions that Praline uses. Yoga reads NaN as no value, and answers yes with 1. */
type Yoga = Calls<`set${Keyword | Dimension | NumberProperty}`, [value: number]> &
  Calls<`set${EdgeProperty | 'Border'}`, [edge: number, value: number]> &
  Calls<`getComputed${'Left' | 'Top' | 'Width' | 'Height'}`, [], number> &
  Calls<`getComputed${'Padding' | 'Border'}`, [edge: number], number> &
  Calls<'getOverflow' | 'getFlexDirection' | 'isDirty' | 'hasNewLayout', [], number> &
  Calls<'markDirty' | 'markLayoutSeen' | 'unsetMeasureFunc' | 'Node.destroy', []> &
  Calls<'setMeasureFunc', [callback: number]> &
  Calls<'insertChild', [child: YogaNode, index: number]> &
  Calls<'removeChild', [child: YogaNode]> &
  Calls<'calculateLayout', [width: number, height: number, direction: number]> & {
    'Node.createWithConfig'(config: YogaConfig): YogaNode;
    'Config.create'(): YogaConfig;
    'Config.destroy'(config: YogaConfig): void;
    'MeasureCallback.implement'(handle: number): number;
    setPointScaleFactor(config: YogaConfig, factor: number): void;
  };

/** Tells Yoga the size of a leaf's content. It must not throw. */
export interface Measurer {
  measure(width: number, widthMode: number, height: number, heightMode: number): Size;
}

type Callable = (...values: number[]) => number;

/** The build has shortened these names, and those of the imports, to one letter. */
interface Exports {
  readonly E: WebAssembly.Memory;
  /** Runs the C++ constructors, which announce each function to the imports. */
  readonly F: () => void;
  /** `malloc`. */
  readonly I: Callable;
  readonly J: WebAssembly.Table;
}

const PAGE_SIZE = 65_536;

/** Set once `loadYoga` has resolved. */
export let yoga: Yoga;

const measurers = new Map<YogaNode, Measurer>();

/** The node has no children, and must be marked dirty afterwards. */
export function setMeasurer(node: YogaNode, measurer: Measurer): void {
  yoga.setMeasureFunc(node, yoga['MeasureCallback.implement'](node));
  measurers.set(node, measurer);
}

/** Call when a node is freed, or is no longer measured. */
export function forgetMeasurer(node: YogaNode): void {
  measurers.delete(node);
}

/** Sets pixels, a percentage or `'auto'`. Undefined takes the value away. */
export function setLength(
  node: YogaNode,
  property: LengthProperty,
  value: number | string | undefined,
  edge?: number,
): void {
  const unit = typeof value !== 'string' ? 'pixels' : value === 'auto' ? value : 'percent';
  const set = (lengthSetters[property] ??= settersOf(property))[unit];
  const amount = typeof value === 'string' ? parseFloat(value) : (value ?? NaN);
  if (edge === undefined) set(node, amount);
  else set(node, edge, amount);
}

type LengthSetters = Readonly<Record<'pixels' | 'percent' | 'auto', Callable>>;

const lengthSetters: { [Property in LengthProperty]?: LengthSetters } = {};

function settersOf(property: LengthProperty): LengthSetters {
  const setter = (unit: string): Callable => Reflect.get(yoga, `set${property}${unit}`);
  return { pixels: setter(''), percent: setter('Percent'), auto: setter('Auto') };
}

export async function loadYoga(fetchBytes: (url: string) => Promise<Uint8Array>): Promise<void> {
  // Bundlers find the file by this literal expression.
  const bytes = await fetchBytes(new URL('../../wasm/yoga.wasm', import.meta.url).href);
  const classNames = new Map<number, string>();
  const functions: [string, Callable][] = [];

  const textAt = (start: number): string => {
    const rest = new Uint8Array(memory.buffer, start);
    return String.fromCharCode(...rest.subarray(0, rest.indexOf(0)));
  };
  // What is announced is a general invoker, which takes the function to call as its first argument.
  const announce = (name: string, [, , , , , invoker, target]: number[]): void =>
    void functions.push([name, (table.get(invoker) as Callable).bind(null, target)]);
  const abort = (): never => {
    throw new WebAssembly.RuntimeError('Yoga has aborted.');
  };

  /** Each argument takes 8 bytes. Returns the address of the size. */
  const measure = (
    _caller: number,
    node: YogaNode,
    _name: number,
    _spare: number,
    at: number,
  ): number => {
    const { width, height } = (measurers.get(node) as Measurer).measure(
      view.getFloat32(at, true),
      view.getInt32(at + 8, true),
      view.getFloat32(at + 16, true),
      view.getInt32(at + 24, true),
    );
    view.setFloat64(measuredSize, width, true);
    view.setFloat64(measuredSize + 8, height, true);
    return measuredSize;
  };

  /** Growing takes long, so it adds half as much again. Returns whether there is room. */
  const growTo = (size: number): boolean => {
    const present = memory.buffer.byteLength;
    const wanted = Math.max(size >>> 0, Math.min(present * 1.5, present + 2 ** 26));
    try {
      memory.grow(Math.ceil((wanted - present) / PAGE_SIZE));
    } catch {
      return false;
    }
    view = new DataView(memory.buffer);
    return true;
  };

  const imports: WebAssembly.ModuleImports = {
    // A class, a static function of one, and a method.
    f: (...facts: number[]) => classNames.set(facts[0], textAt(facts[10])),
    d: (...facts: number[]) => announce(`${classNames.get(facts[0])}.${textAt(facts[1])}`, facts),
    a: (...facts: number[]) => announce(textAt(facts[1]), facts),
    s: measure,
    w: growTo,
    x: (to: number, from: number, length: number) =>
      void new Uint8Array(memory.buffer).copyWithin(to, from, from + length),
    c: abort,
    l: abort,
    // Yoga writes to the console only just before it aborts.
    y: abort,
  };
  const module = await WebAssembly.compile(bytes as BufferSource);
  // The others describe types and count references, which numbers have no need of.
  for (const { name } of WebAssembly.Module.imports(module)) imports[name] ??= () => 0;
  const { exports } = await WebAssembly.instantiate(module, { a: imports });
  const { E: memory, F: construct, I: allocate, J: table } = exports as unknown as Exports;
  let view = new DataView(memory.buffer);
  construct();
  const measuredSize = allocate(16);
  yoga = Object.fromEntries(functions) as unknown as Yoga;
}
