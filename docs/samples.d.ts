// What the samples in this manual take for granted. scripts/check-samples.js compiles them with it.
import type * as P from 'praline-ui';

interface Order {
  id: number;
  name: string;
  city: string;
  price: number;
  count: number;
  total: number;
}

declare global {
  interface Entry {
    path: string;
    name: string;
    isFolder: boolean;
  }

  const app: P.App;
  const canvas: HTMLCanvasElement;
  const defaults: P.UserDefaults<{ panes: null; toolbar: null }>;
  const strings: P.Localization;

  const view: P.View,
    panel: P.View,
    sidebar: P.View,
    contentView: P.View,
    outline: P.View,
    editor: P.View,
    options: P.View;
  const subviews: P.View[];
  const frame: P.Rect;
  const scrollView: P.ScrollView;
  const splitView: P.SplitView;
  const field: P.TextField, price: P.TextField;
  const total: P.Label;
  const confirmation: P.Alert<'discard' | 'cancel'>;
  const controller: P.ViewController,
    summaryController: P.ViewController,
    historyController: P.ViewController;
  const Bold: P.Icon, LayoutGrid: P.Icon, PanelLeft: P.Icon, Printer: P.Icon, Settings: P.Icon;

  interface Note {
    title: string;
  }
  const note: Note;
  const old: string, next: string, count: number, hasChanges: boolean;
  const items: Order[], orders: Order[];
  const columns: P.TableColumn<Order>[];
  const sweets: P.ArrayController<Order>;
  const photos: { name: string; url: string }[];
  const upgrade: P.Migration;
  function save(): void;
  function search(text: string): void;
  function rename(note: Note): void;
  function fetchEntries(path: string, signal: AbortSignal): Promise<Entry[]>;
}
