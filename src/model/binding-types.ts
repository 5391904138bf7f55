import type { ReadonlySignal } from '@preact/signals-core';
import { checkThat } from '../core/checks.js';
import { isLive } from '../core/configurable.js';
import type { Marker } from './markers.js';
import type { Property } from './property.js';
import type { Subscribable } from './stream.js';

/** A value that can change: a signal, a computed value or a key path. */
export type Live<Value> = Pick<ReadonlySignal<Value>, 'value' | 'brand'> | Property<Value>;

/** Text that may follow a change of locale, or anything else. */
export type Text = string | Live<string>;

export const aText = checkThat<Text>(
  'a string, or a signal of one',
  (value) => typeof value === 'string' || isLive(value),
);

export function textOf(text: Text): string {
  return typeof text === 'string' ? text : text.value;
}

/** The options object of a view. Any option can be live, which binds the property to it. */
export type LiveOptionsOf<Owner, Names extends keyof Owner> = {
  readonly [Name in Names]?: Owner[Name] | Live<Owner[Name] | Marker | null | undefined>;
};

/** What a property can be bound to. A function is run again when what it read changes. */
export type BindingSource<Value> = Live<Value> | (() => Value) | Subscribable<Value>;

/** Turns a model's values into a view's and, if it has `toModel`, back. */
export interface Transformer<Model, Shown> {
  toView(value: Model): Shown;
  /** It may throw to refuse a value; the message is shown to the user. */
  toModel?(value: Shown): Model;
}

/** Turns values into text and back. */
export interface Formatter<Value> {
  format(value: Value): string;
  /** Empty text gives null. Throws an error whose message tells the user what is wrong. */
  parse(text: string): Value | null;
}

export type PlainValue<Value> = Exclude<Value, Marker | null | undefined>;

export interface BindingOptions<Model, Shown> {
  /** By default both ways, where the source can be set and any transformer can be reversed. */
  readonly direction?: 'toView' | 'toModel' | 'both';
  /** Returns a message to refuse a value. The view keeps it, and the model does not get it. */
  readonly validate?: (value: PlainValue<Model>) => string | null | undefined;
  /** When text reaches the model. `'change'` by default. */
  readonly commit?: 'change' | 'endEditing';
  /** What shows where the model has no value. A text field shows it as its placeholder. */
  readonly placeholders?: {
    readonly noSelection?: Shown | Live<Shown>;
    readonly multipleValues?: Shown | Live<Shown>;
    readonly empty?: Shown | Live<Shown>;
  };
  /** Disables the control unless exactly one object is selected. */
  readonly requiresSingleSelection?: boolean;
}

/** How a model's values become a property's, where they are of another type. */
export type BindingConversion<Model, Shown> =
  | { readonly transform: Transformer<PlainValue<Model>, Shown>; readonly formatter?: undefined }
  | (string extends Shown
      ? { readonly formatter: Formatter<PlainValue<Model>>; readonly transform?: undefined }
      : never);

/** The last argument of `bind`, which needs a conversion unless the two types agree. */
export type BindingArguments<Model, Shown> = [PlainValue<Model>] extends [Shown]
  ? [options?: BindingOptions<Model, Shown> & Partial<BindingConversion<Model, Shown>>]
  : [options: BindingOptions<Model, Shown> & BindingConversion<Model, Shown>];

/** What a binding has to tell its view, besides the value. */
export interface BindingStatus {
  /** Why the view's value was refused. */
  readonly error: string | null;
  /** Whether there is nothing that an edit could go to. */
  readonly isLocked: boolean;
}

/** Why a binding has no value to show. */
export type Absence = 'noSelection' | 'multipleValues' | 'empty';

/** A view's part in the bindings of its properties. */
export interface BindingHooks {
  /** Editing keeps the text as it was typed, and composing keeps the binding away altogether. */
  editingState(property: string): 'idle' | 'editing' | 'composing';
  /** What to set the property to in place of a value. `absence` is null when there is a value again. */
  standIn(property: string, absence: Absence | null, placeholder: unknown): unknown;
  statusDidChange(property: string, status: BindingStatus): void;
  report(error: unknown): void;
}
