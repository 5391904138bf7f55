import {
  computed,
  keyPath,
  Label,
  Separator,
  TextField,
  TextView,
  TokenField,
  View,
} from 'praline-ui';
import type { Library } from './library.js';
import { fold, type Note } from './note.js';
import { textSize } from './preferences.js';
import { strings, times } from './strings.js';

/** Edits one note. Each note that is opened gets a new one, so no edit or undo can reach another. */
export class NoteEditor extends View {
  readonly title: TextField;
  readonly body: TextView;

  constructor(note: Note, library: Library) {
    super({ layout: { flex: 1, paddingTop: 16, gap: 8 } });
    const layout = { marginInline: 24 };
    this.title = new TextField({
      accessibilityLabel: strings.localized('title'),
      placeholder: strings.localized('untitled'),
      value: keyPath(note, 'title'),
      font: { size: 22, weight: 600 },
      isBordered: false,
      layout,
      action: () => this.window?.makeFirstResponder(this.body),
    });
    const tags = new TokenField({
      accessibilityLabel: strings.localized('tags'),
      placeholder: strings.localized('addTags'),
      tokens: keyPath(note, 'tags'),
      separators: [',', '،'],
      completions: (text) =>
        [...new Set(library.allNotes.flatMap((other) => other.tags))]
          .filter((tag) => fold(tag).startsWith(fold(text)) && !note.tags.includes(tag))
          .sort(),
      isBordered: false,
      layout,
    });
    this.body = new TextView({
      accessibilityLabel: strings.localized('text'),
      placeholder: strings.localized('startWriting'),
      richText: keyPath(note, 'body'),
      font: computed(() => ({ size: textSize() })),
      defaultParagraphStyle: { lineSpacing: 4 },
      isBordered: false,
      layout: { paddingInline: 24, paddingBlock: 8 },
    });
    const date = new Label({
      text: computed(() => strings.text('editedOn', { date: times.format(new Date(note.edited)) })),
      font: { size: 12 },
      color: 'secondaryText',
      layout,
    });
    this.subviews = [date, this.title, tags, new Separator({ layout }), this.body];

    const touch = (): void => void (note.edited = Date.now());
    this.title.on('change', touch);
    this.body.on('change', touch);
    tags.on('tokensChange', touch);
    this.body.on(
      'link',
      (url) => /^(https?|mailto|tel):/i.test(url) && open(url, '_blank', 'noopener'),
    );
  }
}
