import type { Point } from '../../../core/geometry.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type {
  TextControlNotifications,
  TextControlOptions,
} from '../control/text-control-options.js';
import type { TextView } from './text-view.js';

export interface TextViewNotifications extends TextControlNotifications {
  /** The text or its formatting has been edited. It carries nothing, so that typing in a long text stays quick. */
  change: undefined;
  endEditing: undefined;
  /** Carries the URL of a link that was clicked. While the text is editable, that takes Control or Command. */
  link: string;
  scroll: Point;
}

export type TextViewOptions = Omit<
  TextControlOptions<TextView>,
  'subviews' | 'isFlipped' | 'action' | 'target'
> &
  LiveOptionsOf<
    TextView,
    | 'richText'
    | 'defaultParagraphStyle'
    | 'typingAttributes'
    | 'allowsFormatting'
    | 'acceptsTab'
    | 'clearsSelectionOnBlur'
  >;
