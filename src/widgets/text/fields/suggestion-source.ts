/** Texts for the list under a field, now or to come. None closes the list. */
export interface Offer {
  readonly texts: readonly string[] | Promise<readonly string[]>;
  readonly highlighted?: string;
}

/** Where a field's suggestions come from, and what choosing one does. */
export interface SuggestionSource {
  isEnabled(): boolean;
  /** `isAsked` means that the user asked for the list and did not just type. */
  offer(isAsked: boolean): Offer;
  accept(text: string): void;
}

interface CompletingField {
  readonly completions: ((text: string) => Offer['texts']) | null;
}

export function completionsFor(
  { completions }: CompletingField,
  text: string,
  isAsked: boolean,
): Offer {
  return { texts: completions && (text || isAsked) ? completions(text) : [] };
}

/** Offers what a field's `completions` gives for the typed text. */
export function completionSource(
  field: CompletingField,
  typedText: () => string,
  accept: (text: string) => void,
): SuggestionSource {
  return {
    isEnabled: () => field.completions !== null,
    offer: (isAsked) => completionsFor(field, typedText(), isAsked),
    accept,
  };
}
