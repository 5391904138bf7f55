import type { LayoutStyle } from '../../layout/style.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { View, type ViewOptions } from '../../view/tree/view.js';

/** A hairline across its superview: level in a column, and upright in a row. */
export class Separator extends View {
  /** @internal */ static override readonly name: string = 'Separator';

  constructor(options: ViewOptions = {}) {
    super({ background: 'separator' });
    this.configure(options, Separator);
  }

  override defaultLayout(): LayoutStyle {
    return { flexBasis: 1, minWidth: 1, minHeight: 1, alignSelf: 'stretch' };
  }

  override semantics(): Semantics {
    const { width, height } = this.frame;
    return { role: 'separator', orientation: height > width ? 'vertical' : 'horizontal' };
  }
}
