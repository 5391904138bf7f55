import type { Live, LiveOptionsOf } from '../../../model/binding-types.js';
import type { FieldNotifications, FieldOptions } from '../fields/field.js';
import type { TokenField } from './token-field.js';

export interface TokenFieldNotifications<Value> extends FieldNotifications {
  /** The user has added or removed tokens. */
  tokensChange: readonly Value[];
}

/** Taken from methods, so that a field of any token type counts as a `TokenField`. */
export interface TokenConversions<Value> {
  titleOf(token: Value): string;
  tokenFor(text: string): Value | null;
}

export type TokenFieldOptions<Value = string> = Omit<
  FieldOptions<TokenField<Value>>,
  'maxLength' | 'selectedRange'
> &
  LiveOptionsOf<TokenField<Value>, 'separators'> & {
    readonly tokens?: readonly Value[] | Live<readonly Value[]>;
  } & (string extends Value ? Partial<TokenConversions<Value>> : TokenConversions<Value>);
