import { untracked } from '@preact/signals-core';
import { anObject } from '../core/checks.js';
import { LIVE } from '../core/configurable.js';
import { ParsedPath, type KeyPath, type ValueAt } from './key-path.js';
import type { Marker } from './markers.js';
import { selectionBehind, type SelectionOwner } from './selection-proxy.js';
import { Stream } from './stream.js';

/** Any source of a binding, in one shape. */
export interface SourceLink {
  read(): unknown;
  /** Null for a source that cannot be set. A selection's can be told which objects to set. */
  readonly write: ((value: unknown, objects?: readonly unknown[]) => void) | null;
  /** Throws for a value that `write` would refuse. */
  check?(value: unknown): void;
  readonly selection?: SelectionOwner;
  /** Starts a stream, and returns the function that stops it. */
  connect?(onError: (error: unknown) => void): () => void;
}

/** A value that lives somewhere else, such as at a key path. It is read and set as a signal is. */
export class Property<Value> extends Stream<Value> {
  /** @internal */ static override readonly name: string = 'Property';

  /** @internal */
  readonly [LIVE] = true;
  /** @internal */
  readonly link: SourceLink;

  /** @internal */
  constructor(link: SourceLink) {
    super(() => link.read() as Value);
    this.link = link;
  }

  get value(): Value {
    return this.link.read() as Value;
  }

  set value(value: Value) {
    untracked(() => this.link.write?.(value));
  }
}

/**
 * The value at a key path, to read, set, bind or subscribe to. It follows changes to every object
 * on the way. A path that is wrong throws here.
 */
export function keyPath<Root extends object, Path extends string>(
  root: Root,
  path: KeyPath<Root, Path>,
): Property<ValueAt<Root, Path>> {
  anObject(root, () => 'The root of a key path');
  const parsed = new ParsedPath(path);
  const selection = selectionBehind(root);
  const link: SourceLink = selection
    ? {
        read: () => selection.read(parsed),
        write: (value, objects) => selection.write(parsed, value, objects),
        selection,
      }
    : { read: () => parsed.read(root), write: (value) => parsed.write(root, value) };
  untracked(link.read);
  return new Property(link);
}

export function getValue<Root extends object, Path extends string>(
  root: Root,
  path: KeyPath<Root, Path>,
): ValueAt<Root, Path> {
  return keyPath<Root, Path>(root, path).value;
}

export function setValue<Root extends object, Path extends string>(
  root: Root,
  path: KeyPath<Root, Path>,
  value: NoInfer<Exclude<ValueAt<Root, Path>, Marker>>,
): void {
  keyPath<Root, Path>(root, path).value = value;
}
