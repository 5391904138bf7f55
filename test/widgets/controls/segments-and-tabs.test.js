import { describe, expect, test } from 'vitest';
import {
  Label,
  Localization,
  SegmentedControl,
  signal,
  TabView,
  TextField,
  View,
  ViewController,
} from '../../../src/index.js';
import { pralineError } from '../../support/headless.js';
import { showing } from '../../support/controls.js';

async function showingSegments(options, environment) {
  const log = [];
  const control = new SegmentedControl({
    segments: ['A', { label: 'B', isEnabled: false }, 'C', 'D'],
    action: ({ selectedIds }) => log.push(selectedIds.join('')),
    ...options,
  });
  control.on('change', (id) => log.push(`changed ${id}`));
  return { control, log, ...(await showing(new View({ subviews: [control] }), environment)) };
}

describe('a segmented control', () => {
  test('selects by click, reports only the user, and shares a binding', async () => {
    const chosen = signal('A');
    const { control, log, click, find } = await showingSegments({ selectedId: chosen });
    for (const name of ['B', 'C', 'C']) await click(name);
    expect([log.splice(0), chosen.value, find('C', 'radio').isChecked]).toEqual([
      ['changed C', 'C', 'C'],
      'C',
      true,
    ]);
    chosen.value = 'D';
    expect([control.selectedIndex, log]).toEqual([3, []]);
    control.isEnabled = false;
    await click('A');
    expect([control.selectedId, find('A').isDisabled]).toEqual(['D', true]);
  });

  test.each([
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ])('follows the arrows in %s, past disabled segments', async (direction, next) => {
    const { control, press } = await showingSegments({ selectedIndex: 0 }, { direction });
    const seen = [];
    for (const key of ['Tab', next, next, next, 'End', 'Home'])
      seen.push((await press(key), control.selectedId));
    expect(seen.join('')).toBe('ACDADA');
  });

  test('with several choices moves by arrows and toggles by Space', async () => {
    const { log, press, find } = await showingSegments({
      selectionMode: 'multiple',
      selectedIds: ['D'],
    });
    await press('Tab', ' ', 'End', ' ');
    expect(log).toEqual(['changed A', 'AD', 'changed D', 'A']);
    expect([find('A').isPressed, find('D').isActive]).toEqual([true, true]);
  });

  test('that is momentary is selected only during its action', async () => {
    const { control, log, click } = await showingSegments({ selectionMode: 'momentary' });
    await click('C');
    expect([log, control.selectedIndex]).toEqual([['changed C', 'C'], -1]);
  });

  test('selects an id once its segment comes, and refuses what cannot be', () => {
    const control = new SegmentedControl({ selectedId: 'Late' });
    expect(control.selectedId).toBe(null);
    control.segments = ['Early', 'Late'];
    expect(control.selectedIndex).toBe(1);
    expect(() => (control.selectedIndex = 2)).toThrow(
      pralineError('invalid-value', 'from -1 to 1'),
    );
    expect(() => (control.segments = ['A', 'A'])).toThrow(pralineError('invalid-value', 'twice'));
  });
});

describe('a tab view', () => {
  const tab = (label, view = new View()) => ({ label, view });

  test('loads a controller when its tab is first shown, and tells it of coming and going', async () => {
    const log = [];
    class Page extends ViewController {
      viewDidLoad = () => log.push(`load ${this.title}`);
      viewDidAppear = () => log.push(`appear ${this.title}`);
      viewDidDisappear = () => log.push(`leave ${this.title}`);
    }
    const pages = ['A', 'B', 'C'].map((title) => new Page({ title }));
    const tabView = new TabView({ tabs: pages, selectedIndex: 1 });
    const { click, press, find, names } = await showing(tabView);
    await click('C', 'tab');
    await press('Tab', 'ArrowLeft');
    expect(log).toEqual([
      'load B',
      'appear B',
      'load C',
      'leave B',
      'appear C',
      'leave C',
      'appear B',
    ]);
    expect([tabView.selectedViewController, pages[1].view.frame.height]).toEqual([pages[1], 268]);
    pages[1].title = 'Renamed';
    expect([find('Renamed', 'tab').isSelected, names('tabpanel')]).toEqual([true, ['Renamed']]);
  });

  test('stays on a page for its delegate, or for a view that keeps the keyboard', async () => {
    const field = new TextField();
    const tabs = [tab('A', new View({ subviews: [field] })), tab('B'), tab('C')];
    const tabView = new TabView({ tabs, delegate: { shouldSelectTab: (id) => id !== 'B' } });
    const { app, click, all } = await showing(tabView);
    app.window.makeFirstResponder(field);
    await click('B', 'tab');
    field.shouldResignFirstResponder = () => false;
    await click('C', 'tab');
    expect(tabView.selectedId).toBe('A');
    delete field.shouldResignFirstResponder;
    await click('C', 'tab');
    expect([tabView.selectedId, all('tablist')[0].isFocused]).toEqual(['C', true]);
  });

  test('keeps its page as tabs come and go, and takes the next when that one goes', async () => {
    const [a, b, c] = ['A', 'B', 'C'].map((title) => new ViewController({ title }));
    const tabView = new TabView({ tabs: [b, c] });
    const { names } = await showing(tabView);
    const shownWith = (tabs) => ((tabView.tabs = tabs), names('tabpanel')[0]);
    expect([[a, b, c], [a, c], [a], []].map(shownWith)).toEqual(['B', 'C', 'A', undefined]);
    expect([tabView.selectedId, tabView.selectedIndex]).toEqual([null, -1]);
    expect(() => (tabView.tabs = [{ label: 'A' }])).toThrow(
      pralineError('invalid-value', 'either a view'),
    );
  });

  test('waits for a tab whose id was set early, and reports each change of page', async () => {
    const tabView = new TabView({ tabs: [tab('A')], selectedId: 'Late' });
    const seen = [];
    tabView.on('selectionChange', (id) => seen.push(id));
    tabView.tabs = [...tabView.tabs, tab('Late')];
    tabView.selectedIndex = 0;
    expect(seen).toEqual(['Late', 'A']);
  });

  test('shares an index with a signal', async () => {
    const index = signal(1);
    const tabView = new TabView({ tabs: [tab('A'), tab('B')], selectedIndex: index });
    const { click } = await showing(tabView);
    expect(tabView.selectedId).toBe('B');
    await click('A', 'tab');
    expect(index.value).toBe(0);
  });
});

test('segments and tabs follow a live change of locale, and keep their selection', async () => {
  const strings = new Localization({
    tables: { en: { day: 'Day', week: 'Week' }, de: { day: 'Tag', week: 'Kalenderwoche' } },
  });
  const labels = ['day', 'week'].map((key) => strings.localized(key));
  const control = new SegmentedControl({
    segments: labels,
    selectedIndex: 1,
    layout: { alignSelf: 'flex-start' },
  });
  const tabView = new TabView({
    tabs: labels.map((label) => ({ label, view: new Label() })),
    selectedIndex: 1,
  });
  const { app, names, texts } = await showing(new View({ subviews: [control, tabView] }));
  const { width } = control.frame;
  strings.locale = 'de';
  await app.idle();
  expect(texts.filter(Boolean)).toEqual(['Tag', 'Kalenderwoche', 'Tag', 'Kalenderwoche']);
  expect([...names('radio'), ...names('tab'), ...names('tabpanel')]).toEqual([
    'Tag',
    'Kalenderwoche',
    'Tag',
    'Kalenderwoche',
    'Kalenderwoche',
  ]);
  expect([control.frame.width > width, control.selectedIndex, tabView.selectedIndex]).toEqual([
    true,
    1,
    1,
  ]);
});
