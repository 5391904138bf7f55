import { insetRect, ORIGIN, type Point } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { TextStorage } from '../../../text/editing/text-storage.js';
import type { FlowSettings } from '../../../text/flow/paragraph-layout.js';
import type { PlacedLine } from '../../../text/flow/placed-line.js';
import type { ResolvedFont } from '../../../text/resolved-font.js';
import { PLAIN } from '../../../text/rich/attributes.js';
import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import type { FontView } from '../control/flow-settings.js';
import { drawLines, type TextLook } from '../control/text-painter.js';
import type { WrappingLook } from '../fields/wrapping-presenter.js';
import { textRangesIn, type Token } from './token-passage.js';

const TOKEN_PADDING = 6;
/** On each side of a token. */
const TOKEN_MARGIN = 2;
const LINE_PADDING = 3;
const BORDERED_INSET: Point = { x: 6, y: LINE_PADDING };

/** Tokens follow each other in the direction of the interface, whatever is typed between them. */
const ORDERS = { ltr: { direction: 'ltr' }, rtl: { direction: 'rtl' } } as const;

interface TokenView extends FontView {
  readonly isBordered: boolean;
}

/** Measures and draws the tokens of a field. */
export class TokenLook implements WrappingLook {
  readonly #field: TokenView;
  readonly #storage: TextStorage;
  /** Each key lays the whole field out again, and must not measure every title for that. */
  readonly #widths = new WeakMap<Token, { readonly font: ResolvedFont; readonly width: number }>();

  constructor(field: TokenView, storage: TextStorage) {
    this.#field = field;
    this.#storage = storage;
  }

  get inset(): Point {
    return this.#field.isBordered ? BORDERED_INSET : ORIGIN;
  }

  settingsFrom(settings: FlowSettings): FlowSettings {
    const font = settings.fontFor(PLAIN);
    const { baseline, lineHeight } = font;
    return {
      ...settings,
      style: ORDERS[settings.direction],
      strut: { ascent: baseline + LINE_PADDING, descent: lineHeight - baseline + LINE_PADDING },
      widthOf: (token) => Math.min(settings.width, this.#widthOf(token as Token, font)),
    };
  }

  drawLines(context: DrawingContext, lines: readonly PlacedLine[], look: TextLook): void {
    const { font } = this.#field;
    const [band] = look.bands;
    const isActive = band?.color !== 'inactiveSelection';
    const selectedText = band ? textRangesIn(this.#storage, band) : [];
    drawLines(context, lines, {
      ...look,
      bands: selectedText.map((range) => ({ ...range, color: band.color })),
      drawAttachment: (token, rect, { start }) => {
        const isSelected = band !== undefined && start >= band.start && start < band.end;
        const isLit = isSelected && isActive;
        const pill = insetRect(rect, TOKEN_MARGIN, 1);
        const fill = isSelected || look.isMuted ? 'inactiveSelection' : 'tokenFill';
        context.fillRect(pill, isLit ? 'accent' : fill, { radius: 4 });
        context.drawText((token as Token).title, insetRect(pill, TOKEN_PADDING - 0.5, 0), {
          font,
          color: isLit ? 'textOnAccent' : look.color,
          alignment: 'center',
          verticalAlignment: 'center',
        });
      },
    });
  }

  #widthOf(token: Token, font: ResolvedFont): number {
    const known = this.#widths.get(token);
    if (known?.font === font) return known.width;
    const title = this.#field.measureText(token.title, { font: this.#field.font });
    const width = Math.ceil(title.width) + 2 * (TOKEN_PADDING + TOKEN_MARGIN);
    this.#widths.set(token, { font, width });
    return width;
  }
}

/** An item for each token in some lines. */
export function tokenParts(lines: readonly PlacedLine[]): SemanticPart[] {
  return lines.flatMap((line) =>
    line.box.fragments.flatMap((fragment): SemanticPart[] => {
      const token = fragment.attributes.attachment as Token | undefined;
      const key = line.rangeOf(fragment).start;
      return token
        ? [{ role: 'listitem', key, name: token.title, frame: line.rectOf(fragment) }]
        : [];
    }),
  );
}
