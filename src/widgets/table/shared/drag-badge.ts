import { View } from '../../../view/tree/view.js';
import { Label } from '../../controls/label.js';

const WIDEST = 240;

/** What follows the pointer while items or a column are dragged. */
export function dragBadge(owner: View, title: string, count: number): View {
  const text = count > 1 ? `${title} (+${count - 1})`.trim() : title || '…';
  const width = Math.ceil(owner.measureText(text, { width: WIDEST }).width) + 20;
  return new View({
    frame: { x: owner.direction === 'rtl' ? -width - 8 : 8, y: 6, width, height: 24 },
    layout: { justifyContent: 'center', paddingInline: 10 },
    background: 'floatingBackground',
    borderColor: 'controlBorder',
    cornerRadius: 6,
    subviews: [new Label({ text, truncation: 'middle' })],
  });
}
