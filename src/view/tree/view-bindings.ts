import type {
  Absence,
  BindingHooks,
  BindingSource,
  BindingStatus,
} from '../../model/binding-types.js';
import { Binding } from '../../model/binding.js';
import { ParsedPath } from '../../model/key-path.js';
import { Stream } from '../../model/stream.js';
import { BINDINGS_DID_CHANGE, BINDING_BEHAVIOUR, NODE } from '../internal-keys.js';
import type { TreeNode } from './tree-node.js';

const FREE: BindingStatus = { error: null, isLocked: false };

/** A widget's own part in its bindings. What it leaves out has a plain default. */
export type BindingBehaviour = Partial<Pick<BindingHooks, 'editingState' | 'standIn'>>;

interface BoundView {
  readonly [NODE]: TreeNode;
  readonly [BINDING_BEHAVIOUR]: BindingBehaviour;
  [BINDINGS_DID_CHANGE](): void;
  whileInWindow(start: () => () => void): () => void;
  on(name: 'windowChange', listener: (window: object | null) => void): () => void;
}

/** For the inspector. */
export const bindingsOf = new WeakMap<object, ViewBindings>();

/** The bindings of one view, at most one for each property. They are live while it is in a window. */
export class ViewBindings {
  readonly #view: BoundView;
  readonly #target: object;
  readonly #bound = new Map<string, { end: () => void; status: BindingStatus }>();

  /** A window's properties are bound for as long as its root view is shown. */
  constructor(view: BoundView, target: object = view) {
    this.#view = view;
    bindingsOf.set(view, this);
    this.#target = target;
  }

  /** Of all the bindings together. */
  get status(): BindingStatus {
    const all = [...this.#bound.values()].map(({ status }) => status);
    return {
      error: all.find(({ error }) => error)?.error ?? null,
      isLocked: all.some(({ isLocked }) => isLocked),
    };
  }

  /** For each bound property. */
  get statuses(): Map<string, BindingStatus> {
    return new Map([...this.#bound].map(([property, { status }]) => [property, status]));
  }

  bind(property: string, source: BindingSource<unknown>, options: object): () => void {
    const view = this.#view;
    const entry = { end: () => {}, status: FREE };
    const standIn = (absence: Absence | null, placeholder: unknown): unknown =>
      view[BINDING_BEHAVIOUR].standIn
        ? view[BINDING_BEHAVIOUR].standIn(property, absence, placeholder)
        : placeholder;
    const binding = new Binding(this.#target, property, source, options, {
      editingState: () => view[BINDING_BEHAVIOUR].editingState?.(property) ?? 'idle',
      standIn: (_, absence, placeholder) => standIn(absence, placeholder),
      statusDidChange: (_, status) => {
        if (status.error === entry.status.error && status.isLocked === entry.status.isLocked)
          return;
        entry.status = status;
        view[BINDINGS_DID_CHANGE]();
      },
      report(error) {
        const { host } = view[NODE];
        if (!host) throw error;
        host.report(error);
      },
    });
    this.#bound.get(property)?.end();
    binding.refresh();
    const untie = view.whileInWindow(() => binding.connect());
    entry.end = () => {
      if (this.#bound.get(property) !== entry) return;
      this.#bound.delete(property);
      untie();
      standIn(null, undefined);
      view[BINDINGS_DID_CHANGE]();
    };
    this.#bound.set(property, entry);
    view[BINDINGS_DID_CHANGE]();
    return entry.end;
  }
}

/** A property's values, until the view next leaves a window. */
export function streamOf<Value>(view: BoundView, property: string): Stream<Value> {
  const path = new ParsedPath(property);
  path.read(view);
  return new Stream(
    () => path.read(view) as Value,
    (complete) => view.on('windowChange', (window) => window || complete()),
  );
}
