import { Button, computed, Label, ProgressIndicator, signal, View } from 'praline-ui';
import type { ReadOptions } from './read-table.js';

export interface Activity {
  readonly title: string;
  /** From 0 to 1. */
  readonly share: number;
  readonly cancel?: () => void;
}

/** The line under the table: a summary or a notice, and the progress of long work. */
export class StatusBar {
  /** Shows in place of the summary. */
  readonly notice = signal<{ text: string; isError: boolean } | null>(null);
  readonly view: View;
  readonly #job = signal<Activity | null>(null);

  /** `background` tells of work that goes on by itself. */
  constructor(summary: () => string, background: () => Activity | null) {
    const activity = computed(() => this.#job.value ?? background());
    const isHidden = computed(() => activity.value === null);
    const title = computed(() => activity.value?.title ?? '');
    const font = { size: 12 };
    this.view = new View({
      layout: { flexDirection: 'row', alignItems: 'center', gap: 8, paddingInline: 12, height: 28 },
      background: 'barBackground',
      subviews: [
        new Label({
          id: 'status',
          accessibilityRole: 'status',
          layout: { flex: 1 },
          font,
          text: computed(() => this.notice.value?.text ?? summary()),
          color: computed(() => (this.notice.value?.isError ? 'dangerText' : 'secondaryText')),
        }),
        new Label({ isHidden, font, color: 'secondaryText', text: title }),
        new ProgressIndicator({
          isHidden,
          accessibilityLabel: title,
          layout: { width: 120 },
          value: computed(() => activity.value?.share ?? 0),
        }),
        new Button({
          isHidden: computed(() => !activity.value?.cancel),
          title: 'Cancel',
          variant: 'borderless',
          action: () => activity.value?.cancel?.(),
        }),
      ],
    });
  }

  /** Runs a job in place of any other. What it throws completes the sentence that `failure` begins. */
  async run(
    title: string,
    failure: string,
    work: (options: ReadOptions) => Promise<void>,
  ): Promise<void> {
    const control = new AbortController();
    const { signal: stop } = control;
    const cancel = (): void => {
      control.abort();
      this.#job.value = null;
    };
    const onProgress = (share: number): void =>
      void (stop.aborted || (this.#job.value = { title, share, cancel }));
    this.#job.value?.cancel?.();
    onProgress(0);
    this.view.window?.app.announce(title);
    try {
      await work({ onProgress, signal: stop });
    } catch (error) {
      const cause = (error as Error).message.replace(/\.$/, '');
      if (!stop.aborted) this.notice.value = { text: `${failure}: ${cause}.`, isError: true };
    }
    if (!stop.aborted) this.#job.value = null;
  }
}
